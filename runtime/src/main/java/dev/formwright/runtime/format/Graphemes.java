package dev.formwright.runtime.format;

import dev.formwright.runtime.internal.unicode.UnicodeProperty;

/**
 * Counts the extended grapheme clusters of Unicode Standard Annex 29. The JDK's {@code \X} follows
 * the JDK's Unicode version, and so splits newer emoji and Indic conjuncts that browsers keep
 * whole.
 */
final class Graphemes {
  // Break classes, as bits so that a rule can name several.
  private static final int OTHER = 0;
  private static final int CONTROL = 1;
  private static final int EXTEND = 1 << 1;
  private static final int JOINER = 1 << 2;
  private static final int SPACING_MARK = 1 << 3;
  private static final int PREPEND = 1 << 4;
  private static final int FLAG_HALF = 1 << 5;
  private static final int PICTOGRAPH = 1 << 6;
  private static final int CONSONANT = 1 << 7;
  private static final int LINKER = 1 << 8;
  private static final int HANGUL_L = 1 << 9;
  private static final int HANGUL_V = 1 << 10;
  private static final int HANGUL_T = 1 << 11;
  private static final int HANGUL_LV = 1 << 12;
  private static final int HANGUL_LVT = 1 << 13;

  private static final int NON_JOINER = 0x200c;

  private static final int[] LISTED_CLASSES = {
    CONTROL, EXTEND | LINKER, EXTEND, SPACING_MARK, PREPEND, CONSONANT, PICTOGRAPH, FLAG_HALF
  };
  private static final UnicodeProperty[] LISTED_MEMBERS = {
    UnicodeProperty.of("GCB=Control"),
    UnicodeProperty.of("GCB=Linker"),
    UnicodeProperty.of("GCB=Extend"),
    UnicodeProperty.of("GCB=SpacingMark"),
    UnicodeProperty.of("GCB=Prepend"),
    UnicodeProperty.of("GCB=Consonant"),
    UnicodeProperty.of("Extended_Pictographic"),
    UnicodeProperty.of("Regional_Indicator")
  };

  private Graphemes() {}

  static boolean exceed(String text, int limit) {
    int count = 0;
    int previous = 0;
    int before = CONTROL;
    // What the text so far could still be the start of: an emoji sequence, a conjunct or a flag.
    int pending = OTHER;
    int index = 0;
    while (index < text.length()) {
      int c = text.codePointAt(index);
      int after = classOf(c);
      boolean joined = (previous == '\r' && c == '\n') || joins(before, after, pending);
      if (!joined && ++count > limit) {
        return true;
      }
      if ((after & (EXTEND | JOINER)) == 0) {
        pending = (after & pending & FLAG_HALF) != 0 ? OTHER : after;
      } else if ((pending & CONSONANT) != 0 && c != NON_JOINER) {
        pending |= after & LINKER;
      } else {
        pending &= before == JOINER ? OTHER : PICTOGRAPH;
      }
      previous = c;
      before = after;
      index += Character.charCount(c);
    }
    return false;
  }

  private static boolean joins(int before, int after, int pending) {
    if (before == CONTROL || after == CONTROL) {
      return false;
    }
    if (before == PREPEND || (after & (EXTEND | JOINER | SPACING_MARK)) != 0) {
      return true;
    }
    return switch (after) {
      case PICTOGRAPH -> before == JOINER && pending == PICTOGRAPH;
      case CONSONANT -> pending == (CONSONANT | LINKER);
      case FLAG_HALF -> pending == FLAG_HALF;
      case HANGUL_L, HANGUL_LV, HANGUL_LVT -> before == HANGUL_L;
      case HANGUL_V -> (before & (HANGUL_L | HANGUL_V | HANGUL_LV)) != 0;
      case HANGUL_T -> (before & (HANGUL_V | HANGUL_T | HANGUL_LV | HANGUL_LVT)) != 0;
      default -> false;
    };
  }

  private static int classOf(int c) {
    if ((c >= ' ' && c <= '~') || (c >= 0xc0 && c < 0x300) || (c >= 0x3400 && c <= 0x9fff)) {
      return OTHER;
    } else if (c == 0x200d) {
      return JOINER;
    } else if (c >= 0xac00 && c <= 0xd7a3) {
      return (c - 0xac00) % 28 == 0 ? HANGUL_LV : HANGUL_LVT;
    } else if ((c >= 0x1100 && c <= 0x115f) || (c >= 0xa960 && c <= 0xa97c)) {
      return HANGUL_L;
    } else if ((c >= 0x1160 && c <= 0x11a7) || (c >= 0xd7b0 && c <= 0xd7c6)) {
      return HANGUL_V;
    } else if ((c >= 0x11a8 && c <= 0x11ff) || (c >= 0xd7cb && c <= 0xd7fb)) {
      return HANGUL_T;
    } else if (c == 0x16d63 || (c >= 0x16d67 && c <= 0x16d6a)) {
      return HANGUL_V; // Kirat Rai vowels combine by the same rule.
    }
    for (int i = 0; i < LISTED_MEMBERS.length; i++) {
      if (LISTED_MEMBERS[i].contains(c)) {
        return LISTED_CLASSES[i];
      }
    }
    return OTHER;
  }
}
