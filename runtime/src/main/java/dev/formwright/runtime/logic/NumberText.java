package dev.formwright.runtime.logic;

import com.fasterxml.jackson.core.io.NumberOutput;
import com.fasterxml.jackson.databind.node.DecimalNode;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;

/** Numbers to text and back, as ECMAScript defines it. */
final class NumberText {
  private static final double EXACT_INTEGERS = 0x1p53;
  private static final String INFINITY = "Infinity";

  private NumberText() {}

  static String format(double value) {
    if (Math.abs(value) < EXACT_INTEGERS && value == Math.rint(value)) {
      return Long.toString((long) value);
    }
    if (!Double.isFinite(value)) {
      return Double.toString(value);
    }
    // Jackson's writer finds the shortest digits, as the JDK's does only from 19 on.
    BigDecimal digits = new BigDecimal(NumberOutput.toString(value, true));
    if (Math.abs(value) < Double.MIN_NORMAL) {
      // It never writes fewer than two, though: 4.9E-324 where 5e-324 would do.
      BigDecimal single = digits.round(new MathContext(1));
      digits = single.doubleValue() == value ? single : digits;
    }
    return Numbers.text(new DecimalNode(digits));
  }

  /** The decimal number that the text starts with, or NaN. */
  static double parseStart(String text) {
    int start = skipSpace(text, 0);
    int end = decimalEnd(text, start);
    return end == start ? Double.NaN : Double.parseDouble(text.substring(start, end));
  }

  /** The number that the whole text spells, zero if it is blank, or NaN. */
  static double parseWhole(String text) {
    int start = skipSpace(text, 0);
    if (start == text.length()) {
      return 0;
    }
    int prefix =
        text.startsWith("0", start) && start + 2 < text.length()
            ? "bBoOxX".indexOf(text.charAt(start + 1))
            : -1;
    if (prefix >= 0) {
      return parseInRadix(text, start + 2, prefix < 2 ? 2 : prefix < 4 ? 8 : 16);
    }
    return skipSpace(text, decimalEnd(text, start)) == text.length()
        ? parseStart(text)
        : Double.NaN;
  }

  /** Where the run of ASCII digits from an index ends. */
  static int digits(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) >= '0' && text.charAt(end) <= '9') {
      end++;
    }
    return end;
  }

  private static double parseInRadix(String text, int start, int radix) {
    BigInteger value = BigInteger.ZERO;
    int end = start;
    for (; end < text.length() && text.charAt(end) <= 'f'; end++) {
      int digit = Character.digit(text.charAt(end), radix);
      if (digit < 0) {
        break;
      }
      // Once the value is infinite as a double, more digits change nothing.
      if (value.bitLength() <= Double.MAX_EXPONENT + 1) {
        value = value.multiply(BigInteger.valueOf(radix)).add(BigInteger.valueOf(digit));
      }
    }
    return end > start && skipSpace(text, end) == text.length() ? value.doubleValue() : Double.NaN;
  }

  private static int decimalEnd(String text, int start) {
    int unsigned = skipSign(text, start);
    if (text.startsWith(INFINITY, unsigned)) {
      return unsigned + INFINITY.length();
    }
    int whole = digits(text, unsigned);
    int end = text.startsWith(".", whole) ? digits(text, whole + 1) : whole;
    if (whole == unsigned && end <= whole + 1) {
      return start;
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponent = skipSign(text, end + 1);
      int last = digits(text, exponent);
      return last > exponent ? last : end;
    }
    return end;
  }

  private static int skipSign(String text, int from) {
    return text.startsWith("-", from) || text.startsWith("+", from) ? from + 1 : from;
  }

  private static int skipSpace(String text, int from) {
    int end = from;
    while (end < text.length() && isSpace(text.charAt(end))) {
      end++;
    }
    return end;
  }

  private static boolean isSpace(char c) {
    return (c >= '\t' && c <= '\r') || c == 0xFEFF || Character.isSpaceChar(c);
  }
}
