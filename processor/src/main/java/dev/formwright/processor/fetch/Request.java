package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.Terms;
import dev.formwright.runtime.internal.loading.link.UriReferences;
import java.net.URI;
import java.net.URISyntaxException;
import org.jspecify.annotations.Nullable;

/**
 * A URL and the token that goes with it.
 *
 * @param tokenWithheld whether a redirect has led away from the origin that the token is for
 */
record Request(URI url, Origin origin, @Nullable String token, boolean tokenWithheld) {
  /** Looks up a source's URL and token, and notes its secrets. */
  static Request of(Source source, Surroundings surroundings, Credentials secrets, Terms terms)
      throws FetchException {
    if (source.url().isEmpty() == source.urlVariable().isEmpty()) {
      throw new FetchException(
          "Give either %s or %s."
              .formatted(terms.parameter("url"), terms.parameter("urlVariable")));
    }
    String text =
        source.url().isEmpty()
            ? variable(source.urlVariable(), terms.parameter("urlVariable"), surroundings)
            : source.url();
    URI url = parse(text.strip());
    Origin origin = url == null ? null : Origin.of(url);
    if (url == null || origin == null) {
      throw new FetchException(
          "The URL is not a valid http or https URL. Look for spaces and for properties that are not set.");
    }
    if (url.getRawUserInfo() != null) {
      throw new FetchException(
          "The URL holds a user name or password. Take it out, and give a token with "
              + tokenParameters(terms)
              + ".");
    }
    secrets.addFrom(url, source.url().isEmpty());
    String token = token(source, surroundings, terms);
    secrets.add(token);
    return new Request(url, origin, token, false);
  }

  /** The request for a redirect's target. A token that was once left behind does not return. */
  Request redirectedTo(String location) throws FetchException {
    URI target = resolve(location);
    Origin next = target == null ? null : Origin.of(target);
    if (target == null || next == null) {
      throw new FetchException(origin + " redirects to something that is no http or https URL.");
    }
    if (origin.isEncrypted() && !next.isEncrypted()) {
      throw new FetchException(origin + " redirects to " + next + ", which is not encrypted.");
    }
    if (token == null || next.equals(origin)) {
      return new Request(target, next, token, tokenWithheld);
    }
    Credentials own = new Credentials();
    own.add(token);
    if (own.appearIn(target + " " + target.getSchemeSpecificPart())) {
      throw new FetchException(origin + " redirects to " + next + " with the token in the URL.");
    }
    return new Request(target, next, null, true);
  }

  private @Nullable URI resolve(String location) {
    // The JDK's own resolving follows RFC 2396, which keeps a ".." that leaves the root.
    return location.isEmpty()
        ? null
        : parse(
            UriReferences.resolve(
                UriReferences.withoutFragment(url.toString()),
                UriReferences.withoutFragment(location)));
  }

  static String tokenParameters(Terms terms) {
    return terms.parameter("serverId") + " or " + terms.parameter("tokenVariable");
  }

  private static @Nullable URI parse(String text) {
    try {
      return new URI(text);
    } catch (URISyntaxException quotesTheUrl) {
      return null;
    }
  }

  private static @Nullable String token(Source source, Surroundings surroundings, Terms terms)
      throws FetchException {
    if (source.serverId().isEmpty() && source.tokenVariable().isEmpty()) {
      return null;
    }
    if (!source.serverId().isEmpty() && !source.tokenVariable().isEmpty()) {
      throw new FetchException("Give either " + tokenParameters(terms) + ", not both.");
    }
    String written =
        source.serverId().isEmpty()
            ? variable(source.tokenVariable(), terms.parameter("tokenVariable"), surroundings)
            : surroundings.password(source.serverId());
    String token = written.strip().replaceFirst("(?i)^Bearer +", "");
    // The JDK checks this too, but quotes the header in its exception.
    if (!token.matches("[!-~]+")) {
      throw new FetchException(
          "The token has a space, a line break or a character outside ASCII, so it cannot be sent.");
    }
    return token;
  }

  private static String variable(String name, String parameter, Surroundings surroundings)
      throws FetchException {
    String value = surroundings.variable(name);
    if (value != null && !value.isBlank()) {
      return value;
    }
    // What does not look like a name may be the secret itself, put there by ${env.NAME}.
    throw new FetchException(
        name.matches("[A-Z]+|[A-Z0-9]*_[A-Z0-9_]+")
            ? "The environment variable " + name + " is not set, or is empty."
            : parameter
                + " names no environment variable that is set. Give the name, not the value.");
  }

  @Override
  public String toString() {
    return origin.toString();
  }
}
