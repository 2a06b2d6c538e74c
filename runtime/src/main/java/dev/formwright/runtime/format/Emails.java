package dev.formwright.runtime.format;

import java.nio.charset.StandardCharsets;
import java.text.Normalizer;

/** Email addresses. */
final class Emails {
  private static final int MAX_LENGTH = 254;
  private static final int MAX_LOCAL_OCTETS = 64;

  private Emails() {}

  /** A mailbox of RFC 5321 or, if international, of RFC 6531. */
  static boolean isMailbox(String text, boolean international) {
    if (text.length() > MAX_LENGTH) {
      return false;
    }
    int at =
        text.startsWith("\"") ? skipQuoted(text, international) : skipAtoms(text, international);
    if (at < 0 || Ascii.at(text, at) != '@') {
      return false;
    }
    int octets = international ? text.substring(0, at).getBytes(StandardCharsets.UTF_8).length : at;
    if (octets > MAX_LOCAL_OCTETS) {
      return false;
    }
    if (Ascii.at(text, at + 1) == '[' && text.endsWith("]")) {
      // Ignoring case alone would also let a dotless i through.
      boolean tagged =
          Ascii.is(text.charAt(at + 2), Ascii.LETTER)
              && text.regionMatches(true, at + 2, "IPv6:", 0, 5);
      return tagged
          ? Hosts.isIpv6(text, at + 7, text.length() - 1)
          : Hosts.isIpv4(text, at + 2, text.length() - 1);
    }
    return international
        ? InternationalNames.isHostname(
            Normalizer.normalize(text.substring(at + 1), Normalizer.Form.NFC))
        : Hosts.isHostname(text, at + 1);
  }

  /** An address as HTML's email input takes it: dots anywhere before the @, and no quoting. */
  static boolean isFormEmail(String text) {
    int at = Ascii.skip(text, 0, Ascii.EMAIL_ATOM);
    while (Ascii.at(text, at) == '.') {
      at = Ascii.skip(text, at + 1, Ascii.EMAIL_ATOM);
    }
    return text.length() <= MAX_LENGTH
        && at > 0
        && Ascii.at(text, at) == '@'
        && Hosts.isLabels(text, at + 1);
  }

  /** A form's address with single dots, whose domain ends in a dot and a top-level name. */
  static boolean isDottedEmail(String text) {
    int at = text.indexOf('@');
    int dot = text.lastIndexOf('.');
    return isFormEmail(text)
        && skipAtoms(text, false) == at
        && dot > at
        && Ascii.is(text.charAt(dot + 1), Ascii.LETTER)
        && Ascii.is(text.charAt(text.length() - 1), Ascii.LETTER);
  }

  /** The end of the atoms and single dots that the text starts with, or -1. */
  private static int skipAtoms(String text, boolean international) {
    int atomStart = 0;
    int index = 0;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      if (c == '.' && index > atomStart) {
        atomStart = index + 1;
      } else if (!Ascii.is(c, Ascii.EMAIL_ATOM) && !(international && isBeyondAscii(c))) {
        break;
      }
      index += Character.charCount(c);
    }
    return index > atomStart ? index : -1;
  }

  /** The end of the quoted string that the text starts with, or -1. */
  private static int skipQuoted(String text, boolean international) {
    boolean escaped = false;
    int index = 1;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      index += Character.charCount(c);
      if (c == '"' && !escaped) {
        return index;
      }
      if ((c < ' ' || c > '~') && !(international && !escaped && isBeyondAscii(c))) {
        break;
      }
      escaped = c == '\\' && !escaped;
    }
    return -1;
  }

  private static boolean isBeyondAscii(int c) {
    return c >= 128 && (c < Character.MIN_SURROGATE || c > Character.MAX_SURROGATE);
  }
}
