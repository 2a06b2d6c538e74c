package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;

/**
 * The rule behind {@code __enumFrom}. JsonLogic's own operators would round numbers, and take
 * quadratic time to flatten lists.
 */
final class EnteredValues {
  private EnteredValues() {}

  /** The values at the paths, in order, without nulls and empty strings. */
  static JsonNode gather(JsonNode paths, JsonNode data) {
    ArrayNode found = JsonNodeFactory.instance.arrayNode();
    for (JsonNode path : paths) {
      if (path.isNull()) {
        found.addNull();
      } else if (path.isArray()) {
        gather(path, 0, data, found);
      } else {
        ArrayNode steps = found.arrayNode();
        for (String step : Variables.path(path.path("var"))) {
          steps.add(step);
        }
        gather(steps, 0, data, found);
      }
    }
    return found;
  }

  private static void gather(JsonNode path, int step, JsonNode value, ArrayNode found) {
    if (value.isArray()) {
      for (JsonNode item : value) {
        gather(path, step, item, found);
      }
    } else if (step < path.size()) {
      gather(path, step + 1, value.path(path.get(step).asText()), found);
    } else if (!value.isMissingNode() && !value.isNull() && !"".equals(value.textValue())) {
      found.add(value);
    }
  }
}
