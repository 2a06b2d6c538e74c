package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * JsonLogic's arithmetic. Sums and products read their operands with {@link Js#parseFloat}, all
 * else with {@link Js#number}; on those, Java's {@code /} and {@code %} are JavaScript's.
 */
public final class Arithmetic {
  private Arithmetic() {}

  public static double sum(JsonNode... values) {
    double sum = 0;
    for (JsonNode value : values) {
      sum += Js.parseFloat(value);
    }
    return sum;
  }

  /** The product of two or more values. The operator gives a lone operand back unconverted. */
  public static double product(JsonNode... values) {
    if (values.length == 0) {
      throw new IllegalArgumentException("It needs at least one argument.");
    }
    double product = Js.parseFloat(values[0]);
    for (int i = 1; i < values.length; i++) {
      // The running product goes through parseFloat too, which drops the sign of a zero.
      product = (product + 0.0) * Js.parseFloat(values[i]);
    }
    return product;
  }

  /** The difference, or the first value negated where the second is undefined. */
  public static double subtract(JsonNode left, JsonNode right) {
    return right.isMissingNode() ? -Js.number(left) : Js.number(left) - Js.number(right);
  }

  public static double min(JsonNode... values) {
    double least = Double.POSITIVE_INFINITY;
    for (JsonNode value : values) {
      least = Math.min(least, Js.number(value));
    }
    return least;
  }

  public static double max(JsonNode... values) {
    double greatest = Double.NEGATIVE_INFINITY;
    for (JsonNode value : values) {
      greatest = Math.max(greatest, Js.number(value));
    }
    return greatest;
  }
}
