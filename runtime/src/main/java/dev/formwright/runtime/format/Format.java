package dev.formwright.runtime.format;

import dev.formwright.runtime.internal.loading.fieldmap.DateLike;
import dev.formwright.runtime.regex.EcmaPattern;
import java.net.URI;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/**
 * The values of the {@code format} keyword in drafts 4 to 2020-12. Every check takes linear time.
 */
public enum Format {
  DATE("date"),
  DATE_TIME("date-time"),
  TIME("time"),
  DURATION("duration"),
  EMAIL("email"),
  IDN_EMAIL("idn-email"),
  HOSTNAME("hostname"),
  IDN_HOSTNAME("idn-hostname"),
  IPV4("ipv4"),
  IPV6("ipv6"),
  URI("uri"),
  URI_REFERENCE("uri-reference"),
  IRI("iri"),
  IRI_REFERENCE("iri-reference"),
  URI_TEMPLATE("uri-template"),
  UUID("uuid"),
  JSON_POINTER("json-pointer"),
  RELATIVE_JSON_POINTER("relative-json-pointer"),
  REGEX("regex"),
  /** No standard's: the text of a field map's {@code datetime}. */
  DATE_LIKE("date-like"),
  /** What {@code email} means to a browser form. {@link #named} never gives it. */
  FORM_EMAIL("email"),
  /** Likewise for {@code uri}. */
  FORM_URI("uri"),
  /** {@link #FORM_EMAIL}, and also what version 0 of the library asks: a domain with a dot. */
  DOTTED_EMAIL("email");

  private final String keyword;

  Format(String keyword) {
    this.keyword = keyword;
  }

  /** The standard format of this name, if there is one. */
  public static @Nullable Format named(String keyword) {
    for (Format format : values()) {
      if (format.keyword.equals(keyword)) {
        return format;
      }
    }
    return null;
  }

  /** The format that a browser form checks in place of this one. */
  public Format inForms() {
    return this == EMAIL ? FORM_EMAIL : this == URI ? FORM_URI : this;
  }

  /** The name that schemas use. */
  public String keyword() {
    return keyword;
  }

  public boolean matches(String text) {
    return switch (this) {
      case DATE -> Times.isDate(text);
      case DATE_TIME -> Times.isDateTime(text);
      case TIME -> Times.isTime(text, 0);
      case DATE_LIKE -> DateLike.matches(text);
      case DURATION -> Times.isDuration(text);
      case EMAIL -> Emails.isMailbox(text, false);
      case IDN_EMAIL -> Emails.isMailbox(text, true);
      case FORM_EMAIL -> Emails.isFormEmail(text);
      case DOTTED_EMAIL -> Emails.isDottedEmail(text);
      case HOSTNAME -> Hosts.isHostname(text, 0);
      case IDN_HOSTNAME -> InternationalNames.isHostname(text);
      case IPV4 -> Hosts.isIpv4(text, 0, text.length());
      case IPV6 -> Hosts.isIpv6(text, 0, text.length());
      case URI -> Uris.isAbsolute(text, false);
      case FORM_URI -> BrowserUrls.isUrl(text);
      case URI_REFERENCE -> Uris.isReference(text, false);
      case IRI -> Uris.isAbsolute(text, true);
      case IRI_REFERENCE -> Uris.isReference(text, true);
      case URI_TEMPLATE -> Uris.isTemplate(text);
      case UUID -> Identifiers.isUuid(text);
      case JSON_POINTER -> Identifiers.isPointer(text, 0);
      case RELATIVE_JSON_POINTER -> Identifiers.isRelativePointer(text);
      case REGEX -> EcmaPattern.isWellFormed(text);
    };
  }
}
