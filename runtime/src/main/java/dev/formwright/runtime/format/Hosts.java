package dev.formwright.runtime.format;

/** ASCII host names and IP addresses. */
final class Hosts {
  static final int MAX_NAME = 253;
  static final int MAX_LABEL = 63;

  private Hosts() {}

  /** Whether the rest of the text is a name of RFC 1123 whose Punycode labels are sound. */
  static boolean isHostname(String text, int from) {
    return text.length() - from <= MAX_NAME
        && isLabels(text, from)
        && (!hasPunycode(text, from) || InternationalNames.isHostname(text.substring(from)));
  }

  /** Whether the rest of the text is labels of letters, digits and inner hyphens, between dots. */
  static boolean isLabels(String text, int from) {
    int start = from;
    while (true) {
      int end = Ascii.skip(text, start, Ascii.LABEL);
      if (end == start
          || end - start > MAX_LABEL
          || text.charAt(start) == '-'
          || text.charAt(end - 1) == '-') {
        return false;
      }
      if (Ascii.at(text, end) != '.') {
        return end == text.length();
      }
      start = end + 1;
    }
  }

  private static boolean hasPunycode(String text, int from) {
    for (int i = text.indexOf("--", from + 2); i >= 0; i = text.indexOf("--", i + 1)) {
      if ((i - 2 == from || text.charAt(i - 3) == '.')
          && text.regionMatches(true, i - 2, "xn", 0, 2)) {
        return true;
      }
    }
    return false;
  }

  /** Leading zeros are refused, since some readers take them for octal. */
  static boolean isIpv4(String text, int from, int to) {
    int start = from;
    for (int octet = 1; ; octet++) {
      int end = Ascii.skip(text, start, Ascii.DIGIT);
      int digits = end - start;
      if (digits < 1
          || digits > 3
          || (digits > 1 && text.charAt(start) == '0')
          || Integer.parseInt(text, start, end, 10) > 255) {
        return false;
      }
      if (octet == 4 || Ascii.at(text, end) != '.') {
        return octet == 4 && end == to;
      }
      start = end + 1;
    }
  }

  static boolean isIpv6(String text, int from, int to) {
    boolean shortened = text.startsWith("::", from);
    int index = shortened ? from + 2 : from;
    int groups = 0;
    while (index < to) {
      int end = Ascii.skip(text, index, Ascii.HEX);
      if (Ascii.at(text, end) == '.') {
        return isIpv4(text, index, to) && (shortened ? groups < 6 : groups == 6);
      }
      if (end == index || end - index > 4) {
        return false;
      }
      groups++;
      if (!shortened && text.startsWith("::", end)) {
        shortened = true;
        index = end + 2;
      } else if (end == to || (text.charAt(end) == ':' && end + 1 < to)) {
        index = end + 1;
      } else {
        return false;
      }
    }
    return shortened ? groups < 8 : groups == 8;
  }
}
