package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.rules.RuleNumbers;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNode;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNodeType;
import io.github.jamsesso.jsonlogic.ast.JsonLogicOperation;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Builds json-logic-java's syntax tree from a Jackson tree, doing ahead what each run would repeat.
 */
final class Syntax {
  /** Parsing and running recurse, and any thread's stack holds this many levels. */
  static final int DEEPEST = 1_000;

  private Syntax() {}

  /** A value that stands for itself. */
  record Literal(JsonNode value) implements JsonLogicNode {
    @Override
    public JsonLogicNodeType getType() {
      return JsonLogicNodeType.PRIMITIVE;
    }
  }

  /** An operation whose built-in operator, if it has one, is already looked up. */
  static final class Call extends JsonLogicOperation {
    final @Nullable BuiltIn builtIn;

    /** The steps of a {@code var} whose only argument is a literal. */
    final String @Nullable [] path;

    private Call(String operator, JsonLogicArray arguments) {
      super(operator, arguments);
      builtIn = BuiltIn.BY_KEY.get(operator);
      path =
          builtIn == BuiltIn.VAR && arguments.size() == 1 && arguments.get(0) instanceof Literal key
              ? Variables.path(key.value())
              : null;
    }
  }

  static JsonLogicNode parse(JsonNode rule) {
    if (rule.isArray()) {
      return parseAll(rule);
    }
    if (!rule.isObject() || rule.size() != 1) {
      boolean fits = rule.isNumber() && !RuleNumbers.hasTooManyDigits(rule);
      return new Literal(fits ? Js.of(rule.doubleValue()) : rule);
    }
    String operator = rule.fieldNames().next();
    JsonNode operands = rule.get(operator);
    if (operator.equals("in") && operands.size() == 2 && isListOfScalars(operands.path(1))) {
      // Elsewhere a list must be new each time, since === tells lists apart by identity.
      return new Call(
          operator,
          new JsonLogicArray(List.of(parse(operands.get(0)), new Literal(operands.get(1)))));
    }
    return new Call(operator, parseAll(operands.isArray() ? operands : List.of(operands)));
  }

  static void checkDepth(JsonNode rule, int depth) {
    if (rule.isContainerNode() && depth > DEEPEST) {
      throw new LimitExceededException(Limit.NESTING, DEEPEST);
    }
    for (JsonNode part : rule) {
      checkDepth(part, depth + 1);
    }
  }

  private static JsonLogicArray parseAll(Iterable<JsonNode> rules) {
    List<JsonLogicNode> nodes = new ArrayList<>();
    for (JsonNode rule : rules) {
      nodes.add(parse(rule));
    }
    return new JsonLogicArray(nodes);
  }

  private static boolean isListOfScalars(JsonNode rule) {
    for (JsonNode item : rule) {
      if (item.isContainerNode()) {
        return false;
      }
    }
    return rule.isArray();
  }
}
