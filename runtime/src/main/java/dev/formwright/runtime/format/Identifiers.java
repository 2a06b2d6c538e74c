package dev.formwright.runtime.format;

/** UUIDs and JSON Pointers. */
final class Identifiers {
  private Identifiers() {}

  static boolean isUuid(String text) {
    return text.length() == 36
        && isUuidField(text, 0, 8)
        && isUuidField(text, 9, 13)
        && isUuidField(text, 14, 18)
        && isUuidField(text, 19, 23)
        && Ascii.skip(text, 24, Ascii.HEX) == 36;
  }

  private static boolean isUuidField(String text, int from, int to) {
    return Ascii.skip(text, from, Ascii.HEX) == to && text.charAt(to) == '-';
  }

  static boolean isPointer(String text, int from) {
    for (int i = text.indexOf('~', from); i >= 0; i = text.indexOf('~', i + 1)) {
      int escaped = Ascii.at(text, i + 1);
      if (escaped != '0' && escaped != '1') {
        return false;
      }
    }
    return from == text.length() || text.charAt(from) == '/';
  }

  /** Includes the index shift, as in {@code 0+1/name}, of the edition that 2020-12 cites. */
  static boolean isRelativePointer(String text) {
    int end = skipInteger(text, 0);
    if (end > 0 && (Ascii.at(text, end) == '+' || Ascii.at(text, end) == '-')) {
      end = skipInteger(text, end + 1);
    }
    return end > 0
        && (Ascii.at(text, end) == '#' ? end + 1 == text.length() : isPointer(text, end));
  }

  /** The end of an integer with no leading zero, or -1 if none starts here. */
  private static int skipInteger(String text, int from) {
    int end = Ascii.at(text, from) == '0' ? from + 1 : Ascii.skip(text, from, Ascii.DIGIT);
    return end > from ? end : -1;
  }
}
