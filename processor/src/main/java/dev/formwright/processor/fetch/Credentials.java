package dev.formwright.processor.fetch;

import dev.formwright.runtime.json.Pointers;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Comparator;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The texts that must reach no log, no file and no other host, whoever repeats them. */
final class Credentials {
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(?i)^(key|sig|auth|jwt)$|(api|access|private)[_-]?key|token|secret|signature|password|credential");

  /** A shorter text may be in a schema by chance. */
  private static final int SHORTEST_TELLING = 8;

  /** The longest first, so that hiding one leaves no rest of another. */
  private final Set<String> texts =
      new TreeSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  void add(@Nullable String secret) {
    if (secret != null && !secret.isEmpty()) {
      texts.add(secret);
      texts.add(URLEncoder.encode(secret, StandardCharsets.UTF_8));
      texts.add(secret.replace("/", "\\/"));
      texts.add(Pointers.append("", secret).substring(1));
    }
  }

  /** Adds the values of the query parameters that are named like credentials. */
  void addFrom(URI url) {
    for (String parameter : Objects.requireNonNullElse(url.getRawQuery(), "").split("&", -1)) {
      int equals = parameter.indexOf('=');
      if (equals > 0
          && parameter.length() - equals > SHORTEST_TELLING
          && SECRET_NAME.matcher(parameter.substring(0, equals)).find()) {
        add(parameter.substring(equals + 1));
        add(URLDecoder.decode(parameter.substring(equals + 1), StandardCharsets.UTF_8));
      }
    }
  }

  boolean appearIn(String text) {
    return texts.stream()
        .anyMatch(each -> each.length() >= SHORTEST_TELLING && text.contains(each));
  }

  /** A message as one line that is safe to log. */
  String hideIn(String message) {
    String safe = message;
    for (String secret : texts) {
      safe = safe.replace(secret, "***");
    }
    return safe.replaceAll("\\p{Cc}+", " ");
  }
}
