package dev.formwright.processor.typemodel.naming;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.List;

/** Splits a schema's name into the words that Java names are made of. */
final class Words {
  private static final String SYMBOLS = " !\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~";
  private static final List<String> SYMBOL_NAMES =
      List.of(
          ("space bang quote hash dollar percent and apostrophe open close star plus comma minus dot"
                  + " slash colon semicolon less equal greater question at openBracket backslash"
                  + " closeBracket caret underscore backtick openBrace bar closeBrace tilde")
              .split(" ", -1));

  private Words() {}

  /** The words, with the given symbols spelt out. Where that leaves none, all are spelt out. */
  static List<String> of(String text, String spelt) {
    String composed = isAscii(text) ? text : Normalizer.normalize(text, Normalizer.Form.NFC);
    List<String> words = split(composed, spelt);
    if (words.isEmpty()) {
      composed.codePoints().limit(12).forEach(symbol -> words.add(symbol(symbol)));
    }
    return words.isEmpty() ? List.of("empty") : words;
  }

  static List<String> withAllSymbols(String text) {
    return of(text, SYMBOLS);
  }

  /** The word without accents, and with other scripts as code points. */
  static String ascii(String word) {
    if (isAscii(word)) {
      return word;
    }
    StringBuilder ascii = new StringBuilder();
    for (int next : Normalizer.normalize(word, Normalizer.Form.NFD).codePoints().toArray()) {
      if (next < 0x80) {
        ascii.append((char) next);
      } else if (next < 0x300 || next > 0x36f) {
        ascii.append('U').append(Integer.toHexString(next));
      }
    }
    return ascii.toString();
  }

  /** Most names are, and then the tables of {@link Normalizer} need not be loaded. */
  private static boolean isAscii(String text) {
    for (int at = 0; at < text.length(); at++) {
      if (text.charAt(at) >= 0x80) {
        return false;
      }
    }
    return true;
  }

  private static List<String> split(String text, String spelt) {
    List<String> words = new ArrayList<>();
    StringBuilder word = new StringBuilder();
    for (int at = 0; at < text.length(); at = text.offsetByCodePoints(at, 1)) {
      int point = text.codePointAt(at);
      boolean part = Character.isLetterOrDigit(point) || (isMark(point) && !word.isEmpty());
      if (!word.isEmpty() && (!part || startsWord(text, at))) {
        words.add(word.toString());
        word.setLength(0);
      }
      if (part) {
        word.appendCodePoint(point);
      } else if (spelt.indexOf(point) >= 0) {
        words.add(symbol(point));
      }
    }
    if (!word.isEmpty()) {
      words.add(word.toString());
    }
    return words;
  }

  /** Before the R of {@code fooRate} and of {@code HTTPRate}, but not the K of {@code 50K}. */
  private static boolean startsWord(String text, int at) {
    int point = text.codePointAt(at);
    int next = at + Character.charCount(point);
    return Character.isUpperCase(point)
        && (Character.isLowerCase(text.codePointBefore(at))
            || (next < text.length() && Character.isLowerCase(text.codePointAt(next))));
  }

  private static boolean isMark(int point) {
    int type = Character.getType(point);
    return type == Character.NON_SPACING_MARK || type == Character.COMBINING_SPACING_MARK;
  }

  private static String symbol(int point) {
    int index = SYMBOLS.indexOf(point);
    return index >= 0 ? SYMBOL_NAMES.get(index) : "u" + Integer.toHexString(point);
  }
}
