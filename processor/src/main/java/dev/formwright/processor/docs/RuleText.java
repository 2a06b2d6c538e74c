package dev.formwright.processor.docs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.runtime.json.JsonValues;
import java.util.List;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** JsonLogic in the notation of arithmetic. */
final class RuleText {
  private static final List<List<String>> BY_STRENGTH =
      List.of(
          List.of("or"),
          List.of("and"),
          List.of("==", "===", "!=", "!==", "<", "<=", ">", ">=", "in"),
          List.of("+", "-"),
          List.of("*", "/", "%"));
  private static final int COMPARISON = 2;
  private static final int TIGHTEST = BY_STRENGTH.size();

  private RuleText() {}

  /** Such as {@code bonus * 4 <= salary}. Plain text, not Markdown. */
  static String of(JsonNode rule) {
    return of(rule, -1);
  }

  /** In brackets unless it binds more tightly than what it stands in. */
  private static String of(JsonNode rule, int around) {
    String operator = RuleShapes.operator(rule);
    List<JsonNode> arguments = RuleShapes.arguments(rule);
    if (operator.isEmpty()) {
      return rule.isArray() ? "[" + joined(arguments) + "]" : JsonValues.display(rule);
    }
    for (int strength = 0; strength < TIGHTEST; strength++) {
      boolean infix =
          arguments.size() == 2
              || (arguments.size() > 2 && isChainable(operator, arguments.size()));
      if (infix && BY_STRENGTH.get(strength).contains(operator)) {
        // What stands first needs no brackets for being equally strong: a - b + c.
        StringBuilder text =
            new StringBuilder(
                of(arguments.get(0), strength == COMPARISON ? strength : strength - 1));
        for (JsonNode next : arguments.subList(1, arguments.size())) {
          text.append(' ').append(operator).append(' ').append(of(next, strength));
        }
        return strength > around ? text.toString() : "(" + text + ")";
      }
    }
    if (arguments.size() == 1 && operator.equals("var") && arguments.get(0).isTextual()) {
      return arguments.get(0).asText().isEmpty() ? "it" : arguments.get(0).asText();
    }
    if (arguments.size() == 1 && (operator.equals("!") || operator.equals("-"))) {
      return operator + of(arguments.get(0), TIGHTEST);
    }
    if (arguments.size() > 1 && (operator.equals("if") || operator.equals("?:"))) {
      return around < 0 ? choice(arguments) : "(" + choice(arguments) + ")";
    }
    return operator + "(" + joined(arguments) + ")";
  }

  private static boolean isChainable(String operator, int count) {
    return List.of("or", "and", "+", "*").contains(operator)
        || (count == 3 && operator.startsWith("<"));
  }

  private static String choice(List<JsonNode> arguments) {
    StringJoiner text = new StringJoiner(" else ");
    for (int i = 0; i < arguments.size(); i += 2) {
      text.add(
          i + 1 < arguments.size()
              ? "if " + of(arguments.get(i), -1) + " then " + of(arguments.get(i + 1), 0)
              : of(arguments.get(i), -1));
    }
    return text.toString();
  }

  private static String joined(List<JsonNode> values) {
    return values.stream().map(RuleText::of).collect(Collectors.joining(", "));
  }
}
