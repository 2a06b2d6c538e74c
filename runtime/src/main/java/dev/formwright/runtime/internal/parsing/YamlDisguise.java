package dev.formwright.runtime.internal.parsing;

import java.nio.CharBuffer;
import java.util.BitSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Swaps characters that are ordinary text in YAML 1.2, but that the libraries stumble over, for
 * private-use ones. Positions stay as they are, and {@link #restore} undoes it in what is read.
 */
final class YamlDisguise {
  private static final String BREAKS_OF_YAML_11 = "\u0085\u2028\u2029";
  private static final String REFUSED_IN_ANCHORS = "./*&";
  private static final String DISGUISED = ":" + REFUSED_IN_ANCHORS + BREAKS_OF_YAML_11;
  private static final String SPACE = " \t\r\n";
  private static final String ENDS_A_WORD = SPACE + ",[]{}";
  private static final char FIRST_PRIVATE = '\uE000';
  private static final char LAST_PRIVATE = '\uF8FF';
  private static final Pattern PRIVATE =
      Pattern.compile("[\\uE000-\\uF8FF]|\\\\(?:u|U0000)([EeFf]\\p{XDigit}{3})");

  final char[] text;
  private final String standIns;
  private boolean changed;

  YamlDisguise(char[] original) {
    this.text = original.clone();
    this.standIns = unusedIn(original);
    boolean inAnchor = false;
    char lastVisible = ' ';
    for (int i = 0; i < original.length; i++) {
      char c = original[i];
      boolean startsWord = i == 0 || isIn(SPACE + ",[{", original[i - 1]);
      inAnchor &= !isIn(ENDS_A_WORD + "\"'\\", c);
      // Only after a quoted or bracketed key does a colon need no space to end the key.
      boolean textColon =
          c == ':'
              && i + 1 < original.length
              && !isIn(ENDS_A_WORD, original[i + 1])
              && (inAnchor || (startsWord && !isIn("\"']}", lastVisible)));
      if (textColon || (inAnchor && isIn(REFUSED_IN_ANCHORS, c)) || isIn(BREAKS_OF_YAML_11, c)) {
        text[i] = standIns.charAt(DISGUISED.indexOf(c));
        changed = true;
      }
      inAnchor |= startsWord && (c == '&' || c == '*');
      lastVisible = isIn(SPACE, c) ? lastVisible : c;
    }
  }

  String restore(String read) {
    String restored = read;
    for (int i = 0; changed && i < standIns.length(); i++) {
      restored = restored.replace(standIns.charAt(i), DISGUISED.charAt(i));
    }
    return restored;
  }

  /** Enough private-use characters that the text neither has nor spells as an escape. */
  private static String unusedIn(char[] text) {
    BitSet used = new BitSet();
    Matcher found = PRIVATE.matcher(CharBuffer.wrap(text));
    while (found.find()) {
      used.set(found.group(1) == null ? text[found.start()] : Integer.parseInt(found.group(1), 16));
    }
    StringBuilder unused = new StringBuilder();
    for (int c = used.nextClearBit(FIRST_PRIVATE);
        unused.length() < DISGUISED.length();
        c = used.nextClearBit(c + 1)) {
      if (c > LAST_PRIVATE) {
        throw new ReadFailure(
            "limit-exceeded",
            "The file uses nearly all private-use characters. Convert it to JSON.",
            1,
            1);
      }
      unused.append((char) c);
    }
    return unused.toString();
  }

  private static boolean isIn(String characters, char c) {
    return characters.indexOf(c) >= 0;
  }
}
