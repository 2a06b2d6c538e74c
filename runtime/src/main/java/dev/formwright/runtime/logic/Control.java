package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.rules.Term;
import java.util.LinkedHashMap;
import java.util.List;

/** The operators that decide whether, and against what, their arguments are evaluated. */
final class Control {
  private Control() {}

  static JsonNode choose(Run run, List<Term> arguments, JsonNode data) {
    int i = 0;
    for (; i + 1 < arguments.size(); i += 2) {
      if (Js.isTruthy(run.value(arguments, i, data))) {
        return run.value(arguments, i + 1, data);
      }
    }
    return i < arguments.size() ? run.value(arguments, i, data) : NullNode.getInstance();
  }

  /** The first value of the given truth, or else the last. */
  static JsonNode firstThatIs(boolean truth, Run run, List<Term> arguments, JsonNode data) {
    JsonNode value = Js.UNDEFINED;
    for (int i = 0; i < arguments.size(); i++) {
      value = run.value(arguments, i, data);
      if (Js.isTruthy(value) == truth) {
        break;
      }
    }
    return value;
  }

  static JsonNode collect(boolean filter, Run run, List<Term> arguments, JsonNode data) {
    ArrayNode results = JsonNodeFactory.instance.arrayNode();
    for (JsonNode item : items(run, arguments, data)) {
      JsonNode value = run.value(arguments, 1, item);
      if (!filter || Js.isTruthy(value)) {
        results.add(filter ? item : value);
      }
    }
    return results;
  }

  static JsonNode reduce(Run run, List<Term> arguments, JsonNode data) {
    JsonNode items = items(run, arguments, data);
    JsonNode result = arguments.size() > 2 ? run.value(arguments, 2, data) : NullNode.getInstance();
    for (JsonNode item : items) {
      ObjectNode scope = new ObjectNode(JsonNodeFactory.instance, new LinkedHashMap<>(4));
      scope.set("current", item);
      scope.set("accumulator", result);
      run.budget.spend(scope.size());
      result = run.value(arguments, 1, scope);
    }
    return result;
  }

  /** False for an empty list, as JsonLogic has it. */
  static boolean all(Run run, List<Term> arguments, JsonNode data) {
    JsonNode items = items(run, arguments, data);
    return !items.isEmpty() && !anyIs(false, run, arguments, items);
  }

  static boolean some(Run run, List<Term> arguments, JsonNode data) {
    return anyIs(true, run, arguments, items(run, arguments, data));
  }

  private static boolean anyIs(boolean truth, Run run, List<Term> arguments, JsonNode items) {
    for (JsonNode item : items) {
      if (Js.isTruthy(run.value(arguments, 1, item)) == truth) {
        return true;
      }
    }
    return false;
  }

  /** The first argument if it is a list, otherwise something without items. */
  private static JsonNode items(Run run, List<Term> arguments, JsonNode data) {
    JsonNode value = run.value(arguments, 0, data);
    return value.isArray() ? value : Js.UNDEFINED;
  }
}
