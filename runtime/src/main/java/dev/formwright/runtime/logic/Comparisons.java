package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;

/** JavaScript's coercing comparisons: two texts compare as text, anything else as numbers. */
public final class Comparisons {
  private Comparisons() {}

  /** {@code left == right}. */
  public static boolean looselyEqual(JsonNode left, JsonNode right) {
    if (Js.isNullish(left) || Js.isNullish(right)) {
      return Js.isNullish(left) && Js.isNullish(right);
    }
    if (left.isContainerNode() && right.isContainerNode()) {
      return Js.strictlyEqual(left, right);
    }
    return areTexts(left, right)
        ? Js.text(left).equals(Js.text(right))
        : Js.number(left) == Js.number(right);
  }

  public static boolean less(JsonNode left, JsonNode right) {
    return areTexts(left, right)
        ? Js.text(left).compareTo(Js.text(right)) < 0
        : Js.number(left) < Js.number(right);
  }

  public static boolean atMost(JsonNode left, JsonNode right) {
    return areTexts(left, right)
        ? Js.text(left).compareTo(Js.text(right)) <= 0
        : Js.number(left) <= Js.number(right);
  }

  public static boolean greater(JsonNode first, JsonNode second) {
    return less(second, first);
  }

  public static boolean atLeast(JsonNode first, JsonNode second) {
    return atMost(second, first);
  }

  /** Lists and objects count, as JavaScript turns them into text first. */
  private static boolean areTexts(JsonNode left, JsonNode right) {
    return (left.isTextual() || left.isContainerNode())
        && (right.isTextual() || right.isContainerNode());
  }
}
