package dev.formwright.runtime.regex;

import dev.formwright.runtime.internal.unicode.UnicodeProperty;
import java.util.HashMap;
import java.util.Map;
import java.util.regex.PatternSyntaxException;

/** A cursor over a pattern's source that reads its characters, escapes, classes and names. */
final class PatternReader {
  /** In place of a character: an escape such as {@code \d}, whose members went into the set. */
  private static final int CLASS_ESCAPE = -1;

  final String source;
  final boolean strict;

  /**
   * Whether characters are code points. Annex B would take <code>\p{L}</code> for four literal
   * characters, which no author means, so such a pattern keeps Unicode meaning in either syntax.
   */
  final boolean unicode;

  int position;
  boolean hasNamedGroups;

  private final PatternSyntax syntax;
  private final Map<String, UnicodeProperty> properties = new HashMap<>();

  PatternReader(String source, PatternSyntax syntax) {
    this.source = source;
    this.syntax = syntax;
    this.strict = syntax == PatternSyntax.UNICODE;
    this.unicode = strict || source.contains("\\p{") || source.contains("\\P{");
  }

  /** The next UTF-16 unit, or -1 at the end. */
  int peek() {
    return position < source.length() ? source.charAt(position) : -1;
  }

  boolean take(char expected) {
    boolean found = peek() == expected;
    position += found ? 1 : 0;
    return found;
  }

  boolean take(String expected) {
    boolean found = source.startsWith(expected, position);
    position += found ? expected.length() : 0;
    return found;
  }

  /** Reads up to so many digits, giving at most the largest int, or -1 if there are none. */
  int number(int radix, int maxDigits) {
    long value = -1;
    for (int i = 0; i < maxDigits && peek() < 128 && Character.digit(peek(), radix) >= 0; i++) {
      int digit = Character.digit(source.charAt(position++), radix);
      value = Math.min(Math.max(value, 0) * radix + digit, Integer.MAX_VALUE);
    }
    return (int) value;
  }

  int decimal() {
    return number(10, Integer.MAX_VALUE);
  }

  /** Reads an atom that matches one character. */
  CodePointSet characters() {
    CodePointSet set = new CodePointSet();
    if (take('[')) {
      return characterClass(set);
    }
    if (take('.')) {
      set.add(CodePointSet.LINE_ENDS, true);
    } else {
      addIfCharacter(set, member(set, false));
    }
    return set.seal(false);
  }

  /** Reads a group's name and the {@code >} after it. */
  String groupName() {
    int start = position;
    StringBuilder name = new StringBuilder();
    do {
      int c = take("\\u") ? unicodeEscape(true) : peek() < 0 ? -1 : character(true);
      if (!isNamePart(c, name.length() == 0)) {
        throw error("Invalid group name", start);
      }
      name.appendCodePoint(c);
    } while (!take('>'));
    return name.toString();
  }

  PatternSyntaxException error(String cause, int index) {
    return new PatternSyntaxException(cause, source, index);
  }

  private static boolean isNamePart(int c, boolean first) {
    if (c < 128) {
      return c == '$' || (CodePointSet.isWord(c) && !(first && c <= '9'));
    }
    return first
        ? Character.isUnicodeIdentifierStart(c)
        : c == 0x200c
            || c == 0x200d
            || (Character.isUnicodeIdentifierPart(c) && !Character.isIdentifierIgnorable(c));
  }

  private CodePointSet characterClass(CodePointSet set) {
    int start = position - 1;
    boolean negated = take('^');
    while (!take(']')) {
      if (peek() < 0) {
        throw error("The character class has no closing ]", start);
      }
      int rangeStart = position;
      int first = member(set, true);
      if (peek() == '-' && position + 1 < source.length() && source.charAt(position + 1) != ']') {
        position++;
        addRange(set, first, member(set, true), rangeStart);
      } else {
        addIfCharacter(set, first);
      }
    }
    return set.seal(negated);
  }

  private void addRange(CodePointSet set, int first, int last, int index) {
    if (first == CLASS_ESCAPE || last == CLASS_ESCAPE) {
      if (strict) {
        throw error("A class escape cannot be the end of a range", index);
      }
      addIfCharacter(set, first);
      addIfCharacter(set, '-');
      addIfCharacter(set, last);
    } else if (first > last) {
      throw error("The character range is out of order", index);
    } else {
      set.add(first, last);
    }
  }

  private static void addIfCharacter(CodePointSet set, int c) {
    if (c != CLASS_ESCAPE) {
      set.add(c, c);
    }
  }

  private int character(boolean wholeCodePoint) {
    int c = wholeCodePoint ? source.codePointAt(position) : source.charAt(position);
    position += Character.charCount(c);
    return c;
  }

  private int member(CodePointSet set, boolean inClass) {
    if (!take('\\')) {
      return character(unicode);
    }
    if (peek() < 0) {
      throw error("The pattern ends with a backslash", position - 1);
    }
    int c = character(unicode);
    switch (c) {
      case 'd', 'D' -> set.add(CodePointSet.DIGITS, c == 'D');
      case 'w', 'W' -> set.add(CodePointSet.WORD, c == 'W');
      case 's', 'S' -> set.add(CodePointSet.SPACE, c == 'S');
      default -> {
        if ((c != 'p' && c != 'P') || !take('{')) {
          return escape(c, inClass);
        }
        set.add(property(), c == 'P');
      }
    }
    return CLASS_ESCAPE;
  }

  private UnicodeProperty property() {
    int end = source.indexOf('}', position);
    if (end < 0) {
      throw error("The Unicode property has no closing }", position - 3);
    }
    String name = source.substring(position, end);
    UnicodeProperty property = properties.get(name);
    if (property == null) {
      property = UnicodeProperty.named(name);
      if (property == null) {
        throw error("Unknown Unicode property \"" + name + "\"", position);
      }
      properties.put(name, property);
    }
    position = end + 1;
    return property;
  }

  private int escape(int c, boolean inClass) {
    int after = position;
    int value =
        switch (c) {
          case 'b' -> '\b';
          case 'f' -> '\f';
          case 'n' -> '\n';
          case 'r' -> '\r';
          case 't' -> '\t';
          case 'v' -> 0x0b;
          case 'c' -> control(inClass);
          case 'x' -> hex(2);
          case 'u' -> unicodeEscape(unicode);
          case '0', '1', '2', '3', '4', '5', '6', '7' -> octal(c);
          default -> -1;
        };
    if (value >= 0) {
      return value;
    }
    if (!mayStandForItself(c, inClass)) {
      throw error("Invalid escape \\" + Character.toString(c), after - Character.charCount(c) - 1);
    }
    // In Annex B a \c that names no control character is a backslash and then a c.
    position = c == 'c' ? after - 1 : after;
    return c == 'c' ? '\\' : c;
  }

  private boolean mayStandForItself(int c, boolean inClass) {
    if (strict) {
      return "^$\\.*+?()[]{}|/".indexOf(c) >= 0 || (inClass && c == '-');
    }
    return syntax == PatternSyntax.LEGACY ? c != 'k' || !hasNamedGroups : !isLetter(c);
  }

  private static boolean isLetter(int c) {
    return (c | 0x20) >= 'a' && (c | 0x20) <= 'z';
  }

  private int control(boolean inClass) {
    boolean valid = (inClass && !strict) ? CodePointSet.isWord(peek()) : isLetter(peek());
    return valid ? character(false) % 32 : -1;
  }

  private int octal(int firstDigit) {
    if (strict) {
      return (firstDigit == '0' && decimal() < 0) ? 0 : -1;
    }
    position--;
    return number(8, firstDigit <= '3' ? 3 : 2);
  }

  private int hex(int digits) {
    int end = position + digits;
    int value = number(16, digits);
    return position == end ? value : -1;
  }

  private int unicodeEscape(boolean wholeCodePoint) {
    if (wholeCodePoint && take('{')) {
      int value = number(16, Integer.MAX_VALUE);
      return (take('}') && value <= Character.MAX_CODE_POINT) ? value : -1;
    }
    int unit = hex(4);
    int end = position;
    if (wholeCodePoint && Character.isHighSurrogate((char) unit) && take("\\u")) {
      int second = hex(4);
      if (Character.isLowSurrogate((char) second)) {
        return Character.toCodePoint((char) unit, (char) second);
      }
      position = end;
    }
    return unit;
  }
}
