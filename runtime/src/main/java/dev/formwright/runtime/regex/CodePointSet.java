package dev.formwright.runtime.regex;

import dev.formwright.runtime.internal.unicode.UnicodeProperty;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The characters that one atom accepts. Filled while parsing, then sealed and only read. */
final class CodePointSet {
  // Ranges as pairs of first and last character.
  static final String DIGITS = "09";
  static final String WORD = "09AZ__az";
  static final String SPACE =
      "\t\r  \u00a0\u00a0\u1680\u1680\u2000\u200a\u2028\u2029\u202f\u202f\u205f\u205f\u3000\u3000\ufeff\ufeff";
  static final String LINE_ENDS = "\n\n\r\r\u2028\u2029";

  private static final long[] NO_RANGES = {};

  // One bit for each ASCII character.
  private long low;
  private long high;

  /** Ranges beyond ASCII, with the first code point in the upper half and the last in the lower. */
  private long[] ranges = NO_RANGES;

  private int size;
  private List<UnicodeProperty> having = List.of();
  private List<UnicodeProperty> lacking = List.of();
  private boolean negated;

  static boolean isWord(int c) {
    return (c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || (c >= '0' && c <= '9') || c == '_';
  }

  void add(int first, int last) {
    low |= bits(first, last);
    high |= bits(first - 64, last - 64);
    if (last >= 128) {
      if (size == ranges.length) {
        ranges = Arrays.copyOf(ranges, size * 2 + 1);
      }
      ranges[size++] = (long) first << 32 | last;
    }
  }

  /** Adds the ascending ranges, or everything outside them. */
  void add(String pairs, boolean complement) {
    int uncovered = 0;
    for (int i = 0; i < pairs.length(); i += 2) {
      if (complement) {
        add(uncovered, pairs.charAt(i) - 1);
        uncovered = pairs.charAt(i + 1) + 1;
      } else {
        add(pairs.charAt(i), pairs.charAt(i + 1));
      }
    }
    if (complement) {
      add(uncovered, Character.MAX_CODE_POINT);
    }
  }

  void add(UnicodeProperty property, boolean complement) {
    for (int c = 0; c < 128; c++) {
      if (property.contains(c) != complement) {
        add(c, c);
      }
    }
    if (having.isEmpty() && lacking.isEmpty()) {
      having = new ArrayList<>();
      lacking = new ArrayList<>();
    }
    List<UnicodeProperty> properties = complement ? lacking : having;
    if (!properties.contains(property)) {
      properties.add(property);
    }
  }

  /** Ends the filling, with the ranges sorted and merged for searching. */
  CodePointSet seal(boolean negate) {
    negated = negate;
    if (size > 1) {
      Arrays.sort(ranges, 0, size);
      int kept = 0;
      for (int i = 1; i < size; i++) {
        if (ranges[i] >> 32 > (int) ranges[kept]) {
          ranges[++kept] = ranges[i];
        } else if ((int) ranges[i] > (int) ranges[kept]) {
          ranges[kept] += (long) (int) ranges[i] - (int) ranges[kept];
        }
      }
      size = kept + 1;
    }
    return this;
  }

  boolean contains(int c) {
    return (c < 128 ? ((c < 64 ? low : high) >>> c & 1) != 0 : listsBeyondAscii(c)) != negated;
  }

  /** Whether the set can tell one character beyond ASCII from another. */
  boolean reachesBeyondAscii() {
    return size > 0 || !having.isEmpty() || !lacking.isEmpty();
  }

  private boolean listsBeyondAscii(int c) {
    int after = ~Arrays.binarySearch(ranges, 0, size, (long) c << 32 | Integer.MAX_VALUE);
    return (after > 0 && c <= (int) ranges[after - 1])
        || any(having, c, true)
        || any(lacking, c, false);
  }

  private static boolean any(List<UnicodeProperty> properties, int c, boolean expected) {
    for (int i = 0; i < properties.size(); i++) {
      if (properties.get(i).contains(c) == expected) {
        return true;
      }
    }
    return false;
  }

  private static long bits(int first, int last) {
    return (first > 63 || last < 0)
        ? 0
        : (-1L << Math.max(first, 0)) & (-1L >>> (63 - Math.min(last, 63)));
  }
}
