package dev.formwright.runtime.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.FloatNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import com.fasterxml.jackson.databind.node.NumericNode;
import java.math.BigDecimal;
import java.math.BigInteger;

/** Exact arithmetic on JSON numbers, without {@code BigDecimal} where two longs decide. */
public final class Numbers {
  private static final double EXACT_IN_DOUBLE = 0x1p53;

  private Numbers() {}

  /** False for NaN and the infinities, which a tree can hold but JSON cannot. */
  public static boolean isNumber(JsonNode value) {
    return isBinary(value) ? Double.isFinite(value.doubleValue()) : value instanceof NumericNode;
  }

  /** Whether the value is a number without a fraction, as {@code 2} and {@code 2.0} are. */
  public static boolean isInteger(JsonNode value) {
    if (isLong(value) || value.isIntegralNumber()) {
      return true;
    }
    if (isBinary(value)) {
      return value.doubleValue() % 1 == 0;
    }
    return value.isNumber()
        && (value.decimalValue().scale() <= 0
            || value.decimalValue().stripTrailingZeros().scale() <= 0);
  }

  /** Compares a number with a limit, as {@link Comparable#compareTo} does. */
  public static int compare(JsonNode number, long limit) {
    if (number instanceof IntNode small) {
      return Long.compare(small.intValue(), limit);
    }
    if (number instanceof LongNode large) {
      return Long.compare(large.longValue(), limit);
    }
    if (!isNumber(number)
        || (number instanceof DoubleNode && Math.abs((double) limit) < EXACT_IN_DOUBLE)) {
      return Double.compare(number.doubleValue() + 0.0, (double) limit);
    }
    return decimal(number).compareTo(BigDecimal.valueOf(limit));
  }

  public static boolean isEqual(JsonNode value, long expected) {
    return value instanceof NumericNode && compare(value, expected) == 0;
  }

  /** Compares two numbers by value. */
  public static int compare(JsonNode number, JsonNode other) {
    if (isLong(other)) {
      return compare(number, other.longValue());
    }
    if (isLong(number) && isNumber(other)) {
      return -compare(other, number.longValue());
    }
    if (number instanceof DoubleNode && other instanceof DoubleNode) {
      return Double.compare(number.doubleValue() + 0.0, other.doubleValue() + 0.0);
    }
    if (!isNumber(number) || !isNumber(other)) {
      return !isNumber(number) && !isNumber(other)
          ? Double.compare(number.doubleValue(), other.doubleValue())
          : isNumber(other) ? sign(number) : -sign(other);
    }
    return decimal(number).compareTo(decimal(other));
  }

  /** Whether dividing by a positive divisor leaves no remainder. */
  public static boolean isMultipleOf(JsonNode number, JsonNode divisor) {
    if (isLong(number) && isLong(divisor)) {
      return number.longValue() % divisor.longValue() == 0;
    }
    if (!isNumber(number)) {
      return false;
    }
    BigDecimal dividend = decimal(number).stripTrailingZeros();
    BigDecimal step = decimal(divisor).stripTrailingZeros();
    long shift = (long) step.scale() - dividend.scale();
    if (dividend.signum() == 0 || shift < 0) {
      return dividend.signum() == 0;
    }
    // Modular, so that the cost does not grow with the exponent.
    BigInteger modulus = step.unscaledValue().abs();
    BigInteger power = BigInteger.TEN.modPow(BigInteger.valueOf(shift), modulus);
    return dividend.unscaledValue().multiply(power).mod(modulus).signum() == 0;
  }

  /** The value of a finite number; for a double or float, that of its shortest spelling. */
  public static BigDecimal decimal(JsonNode number) {
    return number.isFloat()
        ? new BigDecimal(Float.toString(number.floatValue()))
        : number.decimalValue();
  }

  /** A number as a browser would show it: {@code 20}, not {@code 20.0} or {@code 2E+1}. */
  public static String text(JsonNode number) {
    if (isLong(number) || !isNumber(number)) {
      return number.asText();
    }
    BigDecimal value = decimal(number).stripTrailingZeros();
    long wholeDigits = (long) value.precision() - value.scale();
    return wholeDigits > -6 && wholeDigits <= Math.max(21, value.precision())
        ? value.toPlainString()
        : value.toString().replace('E', 'e');
  }

  private static int sign(JsonNode nonFinite) {
    return nonFinite.doubleValue() < 0 ? -1 : 1;
  }

  private static boolean isLong(JsonNode value) {
    return value instanceof IntNode || value instanceof LongNode;
  }

  private static boolean isBinary(JsonNode value) {
    return value instanceof DoubleNode || value instanceof FloatNode;
  }
}
