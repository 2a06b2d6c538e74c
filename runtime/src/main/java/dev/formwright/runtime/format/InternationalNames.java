package dev.formwright.runtime.format;

import dev.formwright.runtime.internal.unicode.UnicodeProperty;
import java.lang.Character.UnicodeScript;
import java.text.Normalizer;
import java.util.EnumSet;

/** Host names of IDNA 2008: RFC 5891 for labels, 5892 for characters and 5893 for direction. */
final class InternationalNames {
  private static final String PREFIX = "xn--";
  private static final String DOTS = ".\u3002\uff0e\uff61";
  private static final String ALLOWED_EXCEPTIONS = "-\u00df\u03c2\u06fd\u06fe\u0f0b\u3007";
  private static final String REFUSED_EXCEPTIONS =
      "\u0640\u07fa\u302e\u302f\u3031\u3032\u3033\u3034\u3035\u303b";

  /** Letters of the Arabic block that do not join the letter after them, as ranges. */
  private static final String UNJOINED_ARABIC =
      "\u0621\u0625\u0627\u0627\u0629\u0629\u062f\u0632\u0648\u0648\u0671\u0677\u0688\u0699\u06c0\u06c0\u06c3\u06cb\u06cd\u06cd\u06cf\u06cf\u06d2\u06d5\u06ee\u06ef";

  /** Marks for symbols, musical notation, and the Hangul letters that syllables replace. */
  private static final int[] REFUSED_BLOCKS = {
    0x1100, 0x11ff, 0x20d0, 0x20ff, 0xa960, 0xa97f, 0xd7b0, 0xd7ff, 0x1d100, 0x1d24f
  };

  private static final UnicodeProperty UNSTABLE =
      UnicodeProperty.of("Changes_When_NFKC_Casefolded");

  private static final int MARKS =
      1 << Character.NON_SPACING_MARK | 1 << Character.COMBINING_SPACING_MARK;

  // Sets of the values of Character.getDirectionality.
  private static final int LEFT = 1 << Character.DIRECTIONALITY_LEFT_TO_RIGHT;
  private static final int RIGHT =
      1 << Character.DIRECTIONALITY_RIGHT_TO_LEFT
          | 1 << Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC;
  private static final int EUROPEAN_DIGIT = 1 << Character.DIRECTIONALITY_EUROPEAN_NUMBER;
  private static final int ARABIC_DIGIT = 1 << Character.DIRECTIONALITY_ARABIC_NUMBER;
  private static final int MARK = 1 << Character.DIRECTIONALITY_NONSPACING_MARK;

  private InternationalNames() {}

  static boolean isHostname(String text) {
    if (text.length() > 2 * Hosts.MAX_NAME) {
      return false;
    }
    int encodedLength = -1;
    int directions = 0;
    boolean directionsAgree = true;
    StringBuilder written = new StringBuilder();
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : '.';
      if (DOTS.indexOf(c) < 0) {
        written.append(Ascii.is(c, Ascii.LETTER) ? Character.toLowerCase(c) : c);
        continue;
      }
      String given = written.toString();
      written.setLength(0);
      String label =
          given.startsWith(PREFIX) ? Punycode.decode(given.substring(PREFIX.length())) : given;
      if (label == null || label.isEmpty()) {
        return false;
      }
      int[] points = label.codePoints().toArray();
      boolean plain = Ascii.skip(label, 0, Ascii.LABEL) == label.length();
      String encoded = plain ? label : PREFIX + Punycode.encode(points);
      if (!Hosts.isLabels(encoded, 0)
          || (given.startsWith(PREFIX) && !given.equals(encoded))
          || !(plain || isUnicodeLabel(label, points))) {
        return false;
      }
      encodedLength += encoded.length() + 1;
      directions |= directions(points);
      directionsAgree &= keepsOneDirection(points);
    }
    return encodedLength <= Hosts.MAX_NAME
        && (directionsAgree || (directions & (RIGHT | ARABIC_DIGIT)) == 0);
  }

  private static boolean isUnicodeLabel(String label, int[] points) {
    if (label.startsWith("-")
        || label.endsWith("-")
        || (at(points, 2) == '-' && at(points, 3) == '-')
        || isMark(points[0])
        || !Normalizer.isNormalized(label, Normalizer.Form.NFC)) {
      return false;
    }
    for (int i = 0; i < points.length; i++) {
      if (!isAllowedAt(points, i)) {
        return false;
      }
    }
    return true;
  }

  /** The rule against mixing the two sets of Arabic digits follows from the one on direction. */
  private static boolean isAllowedAt(int[] label, int index) {
    int before = at(label, index - 1);
    int after = at(label, index + 1);
    return switch (label[index]) {
      case 0x00b7 -> before == 'l' && after == 'l';
      case 0x0375 -> UnicodeScript.of(after) == UnicodeScript.GREEK;
      case 0x05f3, 0x05f4 -> UnicodeScript.of(before) == UnicodeScript.HEBREW;
      case 0x200c -> isVirama(before) || (joins(label, index, -1) && joins(label, index, 1));
      case 0x200d -> isVirama(before);
      case 0x30fb -> hasJapanese(label);
      default -> isAllowed(label[index]);
    };
  }

  private static boolean isAllowed(int c) {
    for (int i = 0; i < REFUSED_BLOCKS.length; i += 2) {
      if (c >= REFUSED_BLOCKS[i] && c <= REFUSED_BLOCKS[i + 1]) {
        return false;
      }
    }
    return ALLOWED_EXCEPTIONS.indexOf(c) >= 0
        || ((Character.isLetterOrDigit(c) || isMark(c))
            && REFUSED_EXCEPTIONS.indexOf(c) < 0
            && !UNSTABLE.contains(c));
  }

  private static boolean isMark(int c) {
    return (MARKS >> Character.getType(c) & 1) != 0;
  }

  /** The JDK hides combining classes, but normalizing sorts by them: a virama's 9 lies between. */
  private static boolean isVirama(int c) {
    String mark = Character.toString(c);
    String class8 = "\u3099";
    String class10 = "\u05b0";
    return Normalizer.isNormalized(mark, Normalizer.Form.NFD)
        && !Normalizer.isNormalized(mark + class8, Normalizer.Form.NFD)
        && !Normalizer.isNormalized(class10 + mark, Normalizer.Form.NFD);
  }

  /** Whether the nearest letter on one side joins this way. Outside Arabic, its script decides. */
  private static boolean joins(int[] label, int from, int side) {
    int index = from + side;
    while (Character.getType(at(label, index)) == Character.NON_SPACING_MARK) {
      index += side;
    }
    int c = at(label, index);
    for (int i = 0; side < 0 && i < UNJOINED_ARABIC.length(); i += 2) {
      if (c >= UNJOINED_ARABIC.charAt(i) && c <= UNJOINED_ARABIC.charAt(i + 1)) {
        return false;
      }
    }
    UnicodeScript script = UnicodeScript.of(c);
    return Character.isLetter(c)
        && c != 0x0621
        && EnumSet.of(
                UnicodeScript.ARABIC,
                UnicodeScript.SYRIAC,
                UnicodeScript.NKO,
                UnicodeScript.MANDAIC,
                UnicodeScript.MONGOLIAN,
                UnicodeScript.PHAGS_PA,
                UnicodeScript.ADLAM)
            .contains(script);
  }

  private static boolean hasJapanese(int[] label) {
    for (int c : label) {
      UnicodeScript script = UnicodeScript.of(c);
      if (script == UnicodeScript.HIRAGANA
          || script == UnicodeScript.KATAKANA
          || script == UnicodeScript.HAN) {
        return true;
      }
    }
    return false;
  }

  private static boolean keepsOneDirection(int[] label) {
    int all = directions(label);
    int last = label.length - 1;
    while (last > 0 && directions(label[last]) == MARK) {
      last--;
    }
    int end = directions(label[last]);
    int digits = EUROPEAN_DIGIT | ARABIC_DIGIT;
    if ((directions(label[0]) & RIGHT) != 0) {
      return (all & LEFT) == 0 && (all & digits) != digits && (end & (RIGHT | digits)) != 0;
    }
    return directions(label[0]) == LEFT
        && (all & (RIGHT | ARABIC_DIGIT)) == 0
        && (end & (LEFT | EUROPEAN_DIGIT)) != 0;
  }

  private static int directions(int... characters) {
    int directions = 0;
    for (int c : characters) {
      directions |= 1 << Character.getDirectionality(c);
    }
    return directions;
  }

  private static int at(int[] label, int index) {
    return (index >= 0 && index < label.length) ? label[index] : 0;
  }
}
