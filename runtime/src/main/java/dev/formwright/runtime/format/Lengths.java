package dev.formwright.runtime.format;

/** Compares a string's length with a limit, and counts only as far as the answer needs. */
public final class Lengths {
  /** Below the combining marks, every character but the LF of a CRLF starts a grapheme. */
  private static final char FIRST_MARK = 0x300;

  private Lengths() {}

  public static boolean hasFewerCodePoints(String text, int limit) {
    return limit > 0 && !hasMoreCodePoints(text, limit - 1);
  }

  public static boolean hasMoreCodePoints(String text, int limit) {
    int units = text.length();
    return units > limit && (units > 2L * limit || text.codePointCount(0, units) > limit);
  }

  /** Whether the text is too short in graphemes, or by JavaScript's {@code trim().length}. */
  public static boolean isShorterTrimmed(String text, int limit) {
    return trimmedUnits(text) < limit || hasFewerGraphemes(text, limit);
  }

  /** Whether the text is too long in graphemes, or by JavaScript's {@code trim().length}. */
  public static boolean isLongerTrimmed(String text, int limit) {
    return trimmedUnits(text) > limit || hasMoreGraphemes(text, limit);
  }

  private static int trimmedUnits(String text) {
    int start = 0;
    int end = text.length();
    while (start < end && isWhiteSpace(text.charAt(start))) {
      start++;
    }
    while (start < end && isWhiteSpace(text.charAt(end - 1))) {
      end--;
    }
    return end - start;
  }

  private static boolean isWhiteSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xfeff || Character.isSpaceChar(c);
  }

  /** Counts extended grapheme clusters, as JavaScript's {@code Intl.Segmenter} does. */
  public static boolean hasFewerGraphemes(String text, int limit) {
    return limit > 0 && !hasMoreGraphemes(text, limit - 1);
  }

  /** Counts extended grapheme clusters, as JavaScript's {@code Intl.Segmenter} does. */
  public static boolean hasMoreGraphemes(String text, int limit) {
    if (text.length() <= limit) {
      return false;
    }
    for (int i = 0; limit > 0 && i <= limit; i++) {
      char c = text.charAt(i);
      if (c >= FIRST_MARK || c == '\r') {
        return Graphemes.exceed(text, limit);
      }
    }
    return true;
  }
}
