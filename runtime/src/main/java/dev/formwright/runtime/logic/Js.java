package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.DoubleNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.internal.rules.RuleNumbers;
import dev.formwright.runtime.limit.Limits;

/** JavaScript's conversions, on JSON values. */
public final class Js {
  static final JsonNode UNDEFINED = MissingNode.getInstance();
  static final JsonNode NAN = DoubleNode.valueOf(Double.NaN);

  private Js() {}

  public static JsonNode of(boolean value) {
    return BooleanNode.valueOf(value);
  }

  /** A number in the middle of a calculation, where the sign of zero still counts. */
  public static JsonNode of(double value) {
    return RuleNumbers.of(value);
  }

  /** A value as {@link Rule#applyToForm} returns it. */
  public static JsonNode result(JsonNode value) {
    if (value.isContainerNode()) {
      return new Export(new Budget(Limits.none()), null, true).of(value);
    }
    if (value.isMissingNode()) {
      return NullNode.getInstance();
    }
    // Adding zero turns -0 into 0.
    return value.isNumber() && !value.isInt() ? of(value.doubleValue() + 0.0) : value;
  }

  /** JsonLogic's truth: JavaScript's, except that an empty list is false. */
  public static boolean isTruthy(JsonNode value) {
    if (value instanceof BooleanNode) {
      return value.booleanValue();
    }
    if (value.isNumber()) {
      return Math.abs(value.doubleValue()) > 0;
    }
    if (value.isTextual()) {
      return !value.textValue().isEmpty();
    }
    return value.isArray() ? !value.isEmpty() : !isNullish(value);
  }

  /** JsonLogic's {@code and}, which gives the operand that decides. */
  public static JsonNode and(JsonNode left, JsonNode right) {
    return isTruthy(left) ? right : left;
  }

  public static JsonNode or(JsonNode left, JsonNode right) {
    return isTruthy(left) ? left : right;
  }

  /** {@code left === right}: NaN equals nothing, and a list or object only itself. */
  @SuppressWarnings("ReferenceEquality")
  public static boolean strictlyEqual(JsonNode left, JsonNode right) {
    if (left.isNumber()) {
      return right.isNumber() && left.doubleValue() == right.doubleValue();
    }
    return left.isContainerNode() ? left == right : left.equals(right);
  }

  /** {@code Number(value)}. */
  public static double number(JsonNode value) {
    if (value.isNumber()) {
      return value.doubleValue();
    }
    if (value.isBoolean() || value.isNull()) {
      return value.booleanValue() ? 1 : 0;
    }
    return NumberText.parseWhole(text(value));
  }

  /**
   * {@code parseFloat(value)}, which reads {@code "12 kg"} as 12, and null and {@code ""} as NaN.
   */
  public static double parseFloat(JsonNode value) {
    return value.isNumber() ? value.doubleValue() + 0.0 : NumberText.parseStart(text(value));
  }

  /** {@code parseFloat} of a number, which drops the sign of a zero. */
  public static double parseFloat(double value) {
    return value + 0.0;
  }

  /** {@code String(value)}. */
  public static String text(JsonNode value) {
    if (value.isTextual()) {
      return value.textValue();
    }
    if (value.isNumber()) {
      return NumberText.format(value.doubleValue());
    }
    if (value.isArray()) {
      StringBuilder text = new StringBuilder();
      join(value, text);
      return text.toString();
    }
    return value.isObject()
        ? "[object Object]"
        : value.isMissingNode() ? "undefined" : value.asText();
  }

  /** Appends a value as {@code Array.prototype.join} does, to which null is no text. */
  static void join(JsonNode value, StringBuilder text) {
    if (value.isArray()) {
      for (int i = 0; i < value.size(); i++) {
        join(value.get(i), i == 0 ? text : text.append(','));
      }
    } else if (!isNullish(value)) {
      text.append(text(value));
    }
  }

  static boolean isNullish(JsonNode value) {
    return value instanceof NullNode || value instanceof MissingNode;
  }
}
