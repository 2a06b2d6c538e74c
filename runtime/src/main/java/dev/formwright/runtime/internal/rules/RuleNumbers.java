package dev.formwright.runtime.internal.rules;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.LongNode;
import dev.formwright.runtime.json.Numbers;

/** Rules compute with doubles, as JavaScript does. */
public final class RuleNumbers {
  private static final double PAST_LONG = 0x1p63;

  private RuleNumbers() {}

  /** An int or long node where one holds the value, which neither does for negative zero. */
  public static JsonNode of(double value) {
    long whole = (long) value;
    if (Double.compare((double) whole, value) != 0 || value >= PAST_LONG) {
      return DoubleNode.valueOf(value);
    }
    return whole == (int) whole ? IntNode.valueOf((int) whole) : LongNode.valueOf(whole);
  }

  /** Whether the value is a number that would change if it were read as a double. */
  public static boolean hasTooManyDigits(JsonNode value) {
    if (!value.isLong() && !value.isBigInteger() && !value.isBigDecimal()) {
      return false;
    }
    double rounded = value.doubleValue();
    return Double.isInfinite(rounded) || Numbers.compare(of(rounded), value) != 0;
  }
}
