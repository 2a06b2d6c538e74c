package dev.formwright.processor.fetch;

import dev.formwright.runtime.json.Pointers;
import java.net.URI;
import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.Base64;
import java.util.Comparator;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The texts that must reach no log, no file and no other host, whoever repeats them. */
final class Credentials {
  private static final Pattern SECRET_NAME =
      Pattern.compile(
          "(?i)^(key|sig|auth|jwt)$|(api|access|private)[_-]?key|token|secret|signature|password|credential");

  /** A shorter text may be in a schema by chance. */
  private static final int SHORTEST_TELLING = 8;

  /** The longest piece of a secret that is not recognized, and half an escape after it. */
  private static final int UNSAFE_END = SHORTEST_TELLING + 8;

  private static final int EXCERPT_LENGTH = 500;

  /** The longest first, so that hiding one leaves no rest of another. */
  private final Set<String> texts =
      new TreeSet<>(
          Comparator.comparingInt(String::length)
              .reversed()
              .thenComparing(Comparator.naturalOrder()));

  /** Texts that may be secret, but too common to refuse a schema for. Excerpts hide them. */
  private final Set<String> doubtful = new HashSet<>();

  void add(@Nullable String secret) {
    if (secret != null && !secret.isEmpty()) {
      texts.add(secret);
      texts.add(URLEncoder.encode(secret, StandardCharsets.UTF_8));
      texts.add(secret.replace("/", "\\/"));
      texts.add(Pointers.append("", secret).substring(1));
    }
  }

  void addDoubtful(@Nullable String text) {
    if (text != null && !text.isEmpty()) {
      doubtful.add(text);
    }
  }

  /**
   * Adds the values of the query parameters that are named like credentials.
   *
   * @param confidential whether the user keeps the URL secret, so that any part of it may be a key
   */
  void addFrom(URI url, boolean confidential) {
    for (String parameter : Objects.requireNonNullElse(url.getRawQuery(), "").split("&", -1)) {
      int equals = parameter.indexOf('=');
      String value = parameter.substring(equals + 1);
      boolean named = equals > 0 && SECRET_NAME.matcher(parameter.substring(0, equals)).find();
      if (named && value.length() >= SHORTEST_TELLING) {
        add(value);
        add(URLDecoder.decode(value, StandardCharsets.UTF_8));
      } else if (named) {
        addDoubtful(parameter);
      } else if (confidential && value.length() >= SHORTEST_TELLING) {
        addDoubtful(value);
      }
    }
    if (confidential) {
      Stream.of(url.getRawPath().split("/", -1))
          .filter(segment -> segment.length() >= SHORTEST_TELLING)
          .forEach(this::addDoubtful);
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
    return oneLine(safe);
  }

  /**
   * The start of a server's text, as one line that is safe to log.
   *
   * @param whole false if the text was cut, perhaps in the middle of a secret
   */
  String excerptOf(String text, boolean whole) {
    Redaction redaction = new Redaction(text);
    texts.stream()
        .flatMap(Credentials::encodings)
        .forEach(each -> redaction.hide(each, SHORTEST_TELLING));
    doubtful.forEach(each -> redaction.hide(each, Integer.MAX_VALUE));
    String line =
        oneLine(redaction.withoutLast(whole ? 0 : UNSAFE_END)).replaceAll(" +", " ").strip();
    if (line.codePointCount(0, line.length()) > EXCERPT_LENGTH) {
      return line.substring(0, line.offsetByCodePoints(0, EXCERPT_LENGTH)) + "...";
    }
    return whole || line.isEmpty() ? line : line + "...";
  }

  /** Inside a longer text, the Base64 of a secret depends on which of three bytes it starts at. */
  private static Stream<String> encodings(String secret) {
    byte[] bytes = secret.getBytes(StandardCharsets.UTF_8);
    Stream<String> base64 =
        IntStream.range(0, bytes.length < SHORTEST_TELLING ? 1 : 3)
            .mapToObj(
                skipped ->
                    Base64.getEncoder()
                        .withoutPadding()
                        .encodeToString(Arrays.copyOfRange(bytes, skipped, bytes.length)));
    return Stream.concat(Stream.of(secret, HexFormat.of().formatHex(bytes)), base64);
  }

  private static String oneLine(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ");
  }
}
