package dev.formwright.processor.reasoning.payloadfinder;

import com.github.curiousoddman.rgxgen.RgxGen;
import com.github.curiousoddman.rgxgen.config.RgxGenOption;
import com.github.curiousoddman.rgxgen.config.RgxGenProperties;
import dev.formwright.runtime.format.Format;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.regex.Pattern;

/** Strings that are likely to have a format or match a pattern. Callers test them. */
final class Texts {
  private static final Pattern HUGE_COUNT = Pattern.compile("[{,]\\d{5,}[,}]");
  private static final int PER_PATTERN = 6;

  private final Map<String, List<Optional<RgxGen>>> generators = new HashMap<>();

  static List<String> of(Format format) {
    return switch (format) {
      case DATE, DATE_LIKE -> List.of("2030-01-15", "2000-01-15");
      case DATE_TIME -> List.of("2030-01-15T09:00:00Z", "2000-01-15T09:00:00+01:00");
      case TIME -> List.of("09:00:00Z", "17:30:00+01:00");
      case DURATION -> List.of("P1D", "PT8H");
      case EMAIL, FORM_EMAIL, DOTTED_EMAIL -> List.of("a@example.com", "b@example.org");
      case IDN_EMAIL -> List.of("a@example.com", "\u00e9@example.com");
      case HOSTNAME -> List.of("example.com", "example.org");
      case IDN_HOSTNAME -> List.of("example.com", "\u00e9.example");
      case IPV4 -> List.of("192.0.2.1", "192.0.2.2");
      case IPV6 -> List.of("2001:db8::1", "2001:db8::2");
      case URI, FORM_URI -> List.of("https://example.com/", "urn:example:a");
      case IRI -> List.of("https://example.com/", "https://example.com/\u00e9");
      case URI_REFERENCE, URI_TEMPLATE -> List.of("https://example.com/", "/a");
      case IRI_REFERENCE -> List.of("https://example.com/", "/\u00e9");
      case UUID ->
          List.of("00000000-0000-4000-8000-000000000001", "00000000-0000-4000-8000-000000000002");
      case JSON_POINTER -> List.of("/a", "/b");
      case RELATIVE_JSON_POINTER -> List.of("0/a", "1");
      case REGEX -> List.of("a+", "b*");
    };
  }

  /** Short matches mostly, and a long one. */
  List<String> matching(String pattern, Random random) {
    List<Optional<RgxGen>> both =
        generators.computeIfAbsent(
            pattern, unused -> List.of(parse(pattern, 3), parse(pattern, 24)));
    List<String> texts = new ArrayList<>();
    for (int i = 0; i < PER_PATTERN; i++) {
      try {
        both.get(i == 0 ? 1 : 0).ifPresent(generator -> texts.add(generator.generate(random)));
      } catch (RuntimeException unsupported) {
        break;
      }
    }
    return texts;
  }

  private static Optional<RgxGen> parse(String pattern, int repeats) {
    if (HUGE_COUNT.matcher(pattern).find()) {
      return Optional.empty();
    }
    RgxGenProperties properties = new RgxGenProperties();
    RgxGenOption.INFINITE_PATTERN_REPETITION.setInProperties(properties, repeats);
    // The library knows no lookaround that only tests, and no anchor inside a group.
    String plain =
        pattern
            .replaceAll("\\(\\?<?[=!](?:\\\\.|[^()\\\\]|\\([^()]*\\))*+\\)", "")
            .replaceAll("(?<![\\\\\\[])[$^]|\\\\b", "");
    try {
      return Optional.of(RgxGen.parse(properties, plain));
    } catch (RuntimeException | StackOverflowError unsupported) {
      return Optional.empty();
    }
  }
}
