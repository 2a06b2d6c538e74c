package dev.formwright.processor.fetch;

import dev.formwright.runtime.check.Failure;
import java.util.BitSet;
import java.util.HashSet;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A server's text, in which secrets are found however the server has escaped them. */
final class Redaction {
  /** One character as a URL, JSON or HTML spells it. Any other match stands for nothing. */
  private static final Pattern ESCAPE =
      Pattern.compile(
          "(?i)%(?:25){0,3}(\\p{XDigit}{2})|\\\\u(\\p{XDigit}{4})|&#x(\\p{XDigit}{1,4});|&#(\\d{1,4});"
              + "|&(amp|quot|apos|lt|gt);|[\\\\\\p{Cc}\\p{Cf}]");

  private static final Map<String, Character> ENTITIES =
      Map.of("amp", '&', "quot", '"', "apos", '\'', "lt", '<', "gt", '>');

  private final String text;

  /** The text without escapes and in one case. */
  private final StringBuilder plain = new StringBuilder();

  /** Where each character of {@link #plain} starts in the text, and last where the text ends. */
  private final int[] starts;

  private final BitSet hidden = new BitSet();

  Redaction(String text) {
    this.text = text;
    starts = new int[text.length() + 1];
    Matcher escape = ESCAPE.matcher(text);
    int at = 0;
    while (at < text.length()) {
      boolean escaped = escape.region(at, text.length()).lookingAt();
      int character = escaped ? meaningOf(escape) : text.charAt(at);
      if (character >= 0) {
        starts[plain.length()] = at;
        plain.append(folded((char) character));
      }
      at = escaped ? escape.end() : at + 1;
    }
    starts[plain.length()] = text.length();
  }

  /** Hides the secret, and each piece of it that has at least the given length. */
  void hide(String secret, int shortestPiece) {
    String wanted = new Redaction(secret).plain.toString();
    int length = Math.min(shortestPiece, wanted.length());
    Set<String> pieces = new HashSet<>();
    for (int at = 0; at + length <= wanted.length(); at++) {
      pieces.add(wanted.substring(at, at + length));
    }
    for (int at = 0; at + length <= plain.length(); at++) {
      if (pieces.contains(plain.substring(at, at + length))) {
        hidden.set(starts[at], starts[at + length]);
      }
    }
  }

  /** The text with a mask for what is hidden, and without its last few characters. */
  String withoutLast(int characters) {
    StringBuilder safe = new StringBuilder();
    int end = starts[Math.max(0, plain.length() - characters)];
    for (int at = 0; at < end; at++) {
      if (!hidden.get(at)) {
        safe.append(text.charAt(at));
      } else if (at == 0 || !hidden.get(at - 1)) {
        safe.append(Failure.MASK);
      }
    }
    return safe.toString();
  }

  private static int meaningOf(Matcher escape) {
    for (int group = 1; group <= 4; group++) {
      if (escape.group(group) != null) {
        return Integer.parseInt(escape.group(group), group == 4 ? 10 : 16);
      }
    }
    String entity = escape.group(5);
    return entity == null
        ? -1
        : Objects.requireNonNull(ENTITIES.get(entity.toLowerCase(Locale.ROOT)));
  }

  /** A query spells a space as a plus, and Base64 has a second alphabet for URLs. */
  private static char folded(char character) {
    return switch (character) {
      case ' ', '-' -> '+';
      case '_' -> '/';
      default -> Character.toLowerCase(character);
    };
  }
}
