package dev.formwright.runtime.format;

/** The classes of ASCII characters that the grammars of formats are made of. */
final class Ascii {
  static final int DIGIT = 1;
  static final int LETTER = 1 << 1;
  static final int HEX = 1 << 2;
  static final int LABEL = 1 << 3;
  static final int EMAIL_ATOM = 1 << 4;
  static final int SCHEME = 1 << 5;
  static final int URI_HOST = 1 << 6;
  static final int URI_USER = 1 << 7;
  static final int URI_PATH = 1 << 8;
  static final int URI_QUERY = 1 << 9;
  static final int TEMPLATE_LITERAL = 1 << 10;
  static final int TEMPLATE_NAME = 1 << 11;

  private static final int[] CLASSES = new int[128];

  static {
    int fromQuery = URI_QUERY | TEMPLATE_LITERAL;
    int fromHost = URI_HOST | URI_USER | URI_PATH | fromQuery;
    int alphanumeric = LABEL | EMAIL_ATOM | SCHEME | TEMPLATE_NAME | fromHost;
    mark("0123456789", DIGIT | HEX | alphanumeric);
    mark("abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ", LETTER | alphanumeric);
    mark("abcdefABCDEF", HEX);
    mark("-", LABEL);
    mark("!#$%&'*+-/=?^_`{|}~", EMAIL_ATOM);
    mark("+-.", SCHEME);
    mark("-._~!$&'()*+,;=", fromHost);
    mark(":", URI_USER);
    mark(":@/", URI_PATH | fromQuery);
    mark("?", fromQuery);
    mark("#[]", TEMPLATE_LITERAL);
    mark("_", TEMPLATE_NAME);
  }

  private Ascii() {}

  /** The character at the index, or -1 past the end. */
  static int at(String text, int index) {
    return index < text.length() ? text.charAt(index) : -1;
  }

  static boolean is(int c, int classes) {
    return c >= 0 && c < 128 && (CLASSES[c] & classes) != 0;
  }

  /** The end of the run of such characters that starts at the index. */
  static int skip(String text, int from, int classes) {
    int index = from;
    while (index < text.length() && is(text.charAt(index), classes)) {
      index++;
    }
    return index;
  }

  private static void mark(String characters, int classes) {
    for (int i = 0; i < characters.length(); i++) {
      CLASSES[characters.charAt(i)] |= classes;
    }
  }
}
