package dev.formwright.processor.typemodel;

import java.util.Locale;

/** Judges how close a schema's name is to a Java one. It is asked for every name, so no regex. */
final class NameCloseness {
  private NameCloseness() {}

  /** The plainer a spelling, the better its right to a contested name. The lowest rank wins. */
  static int rank(String text) {
    if (isAsciiMember(text)) {
      if (text.indexOf('_') < 0) {
        return 0;
      }
      return text.equals(text.toLowerCase(Locale.ROOT)) ? 1 : 2;
    }
    return !text.isEmpty() && isLetter(text.charAt(0)) && isWord(text.replace('-', '_')) ? 2 : 3;
  }

  /** Whether a small letter is followed by nothing but letters, digits and underscores. */
  static boolean isAsciiMember(String text) {
    return !text.isEmpty() && Character.isLowerCase(text.charAt(0)) && isWord(text);
  }

  private static boolean isWord(String text) {
    for (int at = 0; at < text.length(); at++) {
      char next = text.charAt(at);
      if (!isLetter(next) && next != '_' && (next < '0' || next > '9')) {
        return false;
      }
    }
    return true;
  }

  private static boolean isLetter(char character) {
    return character < 0x80 && Character.isLetter(character);
  }
}
