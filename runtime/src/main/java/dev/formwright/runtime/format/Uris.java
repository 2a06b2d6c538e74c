package dev.formwright.runtime.format;

/** URIs (RFC 3986), IRIs (RFC 3987) and URI templates (RFC 6570). */
final class Uris {
  private static final int MAX_PREFIX_DIGITS = 4;

  private Uris() {}

  static boolean isAbsolute(String text, boolean international) {
    int colon = Ascii.skip(text, 0, Ascii.SCHEME);
    return Ascii.is(Ascii.at(text, 0), Ascii.LETTER)
        && Ascii.at(text, colon) == ':'
        && isAfterScheme(text, colon + 1, international);
  }

  static boolean isReference(String text, boolean international) {
    // A colon in the first segment can only end a scheme.
    int end = skip(text, 0, Ascii.URI_HOST, international);
    while (Ascii.at(text, end) == '@') {
      end = skip(text, end + 1, Ascii.URI_HOST, international);
    }
    return Ascii.at(text, end) == ':'
        ? isAbsolute(text, international)
        : isAfterScheme(text, 0, international);
  }

  private static boolean isAfterScheme(String text, int from, boolean international) {
    int index = from;
    if (text.startsWith("//", from)) {
      index = skipAuthority(text, from + 2, international);
      if (index < 0 || (index < text.length() && "/?#".indexOf(text.charAt(index)) < 0)) {
        return false;
      }
    }
    index = skip(text, index, Ascii.URI_PATH, international);
    if (Ascii.at(text, index) == '?') {
      index = skipWithPrivateUse(text, index, Ascii.URI_QUERY, international);
    }
    if (Ascii.at(text, index) == '#') {
      index = skip(text, index + 1, Ascii.URI_QUERY, international);
    }
    return index == text.length();
  }

  /** The end of user, host and port, or -1. */
  private static int skipAuthority(String text, int from, boolean international) {
    int index = skip(text, from, Ascii.URI_HOST, international);
    int userEnd = skip(text, index, Ascii.URI_USER, international);
    int host = from;
    if (Ascii.at(text, userEnd) == '@') {
      host = userEnd + 1;
      index = skip(text, host, Ascii.URI_HOST, international);
    }
    if (Ascii.at(text, host) == '[') {
      int close = text.indexOf(']', host);
      if (close < 0 || !isAddressLiteral(text, host + 1, close)) {
        return -1;
      }
      index = close + 1;
    }
    return Ascii.at(text, index) == ':' ? Ascii.skip(text, index + 1, Ascii.DIGIT) : index;
  }

  private static boolean isAddressLiteral(String text, int from, int to) {
    if ((text.charAt(from) | 0x20) != 'v') {
      return Hosts.isIpv6(text, from, to);
    }
    int dot = Ascii.skip(text, from + 1, Ascii.HEX);
    return dot > from + 1
        && text.charAt(dot) == '.'
        && dot + 1 < to
        && Ascii.skip(text, dot, Ascii.URI_USER) == to;
  }

  static boolean isTemplate(String text) {
    int index = 0;
    while (true) {
      index = skipWithPrivateUse(text, index, Ascii.TEMPLATE_LITERAL, true);
      if (Ascii.at(text, index) != '{') {
        return index == text.length();
      }
      if ("+#./;?&".indexOf(Ascii.at(text, index + 1)) >= 0) {
        index++;
      }
      do {
        index = skipVariable(text, index + 1);
      } while (index >= 0 && Ascii.at(text, index) == ',');
      if (index < 0 || Ascii.at(text, index++) != '}') {
        return false;
      }
    }
  }

  /** The end of a dotted name and its modifier, or -1. */
  private static int skipVariable(String text, int from) {
    int index = from - 1;
    do {
      int start = index + 1;
      index = skip(text, start, Ascii.TEMPLATE_NAME, false);
      if (index == start) {
        return -1;
      }
    } while (Ascii.at(text, index) == '.');
    if (Ascii.at(text, index) != ':') {
      return Ascii.at(text, index) == '*' ? index + 1 : index;
    }
    int end = Ascii.skip(text, index + 1, Ascii.DIGIT);
    int digits = end - index - 1;
    return (digits > 0 && digits <= MAX_PREFIX_DIGITS && text.charAt(index + 1) != '0') ? end : -1;
  }

  /** Skips characters of the classes, percent escapes and, if asked, what IRIs add. */
  private static int skip(String text, int from, int classes, boolean international) {
    int index = from;
    while (true) {
      index = Ascii.skip(text, index, classes);
      int c = index < text.length() ? text.codePointAt(index) : -1;
      if (c == '%'
          && Ascii.is(Ascii.at(text, index + 1), Ascii.HEX)
          && Ascii.is(Ascii.at(text, index + 2), Ascii.HEX)) {
        index += 3;
      } else if (international && isInternational(c)) {
        index += Character.charCount(c);
      } else {
        return index;
      }
    }
  }

  private static int skipWithPrivateUse(String text, int from, int classes, boolean international) {
    int index = skip(text, from, classes, international);
    while (international
        && index < text.length()
        && Character.getType(text.codePointAt(index)) == Character.PRIVATE_USE) {
      index = skip(text, text.offsetByCodePoints(index, 1), classes, true);
    }
    return index;
  }

  private static boolean isInternational(int c) {
    if (c <= 0xffff) {
      return (c >= 0xa0 && c <= 0xd7ff)
          || (c >= 0xf900 && c <= 0xfdcf)
          || (c >= 0xfdf0 && c <= 0xffef);
    }
    return (c & 0xffff) <= 0xfffd && (c < 0xe0000 || (c >= 0xe1000 && c < 0xf0000));
  }
}
