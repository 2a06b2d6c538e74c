package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.internal.rules.Term;
import java.util.List;

/**
 * The rule behind {@code __enumFrom}. JsonLogic's own operators would round numbers, and take
 * quadratic time to flatten lists.
 */
final class EnteredValues {
  private EnteredValues() {}

  /** The values at the paths, in order, without nulls and empty strings. */
  static JsonNode gather(List<Term> paths, JsonNode data) {
    ArrayNode found = JsonNodeFactory.instance.arrayNode();
    for (Term path : paths) {
      if (path instanceof Term.Variable variable) {
        gather(variable.steps(), 0, data, found);
      } else if (path instanceof Term.ListOf names) {
        gather(
            names.arguments().stream().map(name -> name.json().asText()).toList(), 0, data, found);
      } else if (path.json().isNull()) {
        found.addNull();
      }
    }
    return found;
  }

  private static void gather(List<String> path, int step, JsonNode value, ArrayNode found) {
    if (value.isArray()) {
      for (JsonNode item : value) {
        gather(path, step, item, found);
      }
    } else if (step < path.size()) {
      gather(path, step + 1, value.path(path.get(step)), found);
    } else if (!value.isMissingNode() && !value.isNull() && !"".equals(value.textValue())) {
      found.add(value);
    }
  }
}
