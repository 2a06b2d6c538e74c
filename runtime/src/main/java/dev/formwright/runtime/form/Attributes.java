package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.json.Numbers;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Merges and reads the attributes of fields and options. No argument is ever changed. */
final class Attributes {
  static final String PRESENTATION = "x-jsf-presentation";

  /** Shared, like all that is merged here, so it is never written to or handed out. */
  static final ObjectNode EMPTY = JsonNodeFactory.instance.objectNode();

  private static final Map<String, Constraint> LIMITS = new HashMap<>();

  static {
    for (Constraint constraint : Constraint.values()) {
      LIMITS.put(constraint.keyword(), constraint);
    }
  }

  private Attributes() {}

  /** A computed result, or null where it leaves the attribute as it was. */
  static @Nullable JsonNode usable(List<String> path, JsonNode result) {
    String first = path.get(0);
    boolean nothing = result.isNull() || (result.isNumber() && !Numbers.isNumber(result));
    if (path.size() == 1 && (first.equals("const") || first.equals("default"))) {
      return nothing ? NullNode.getInstance() : result;
    }
    Constraint limit =
        path.size() == (first.equals(PRESENTATION) ? 2 : 1)
            ? LIMITS.get(path.get(path.size() - 1))
            : null;
    return nothing ? null : limit == null ? result : limit.usable(result);
  }

  /** A copy that has the value at a path, and shares all that is not on the way there. */
  static JsonNode with(JsonNode container, List<String> path, JsonNode value) {
    if (path.isEmpty()) {
      return value;
    }
    String step = path.get(0);
    List<String> rest = path.subList(1, path.size());
    int index = container.isArray() && step.matches("[0-9]{1,9}") ? Integer.parseInt(step) : -1;
    if (container.has(index)) {
      ArrayNode items = EMPTY.arrayNode().addAll((ArrayNode) container);
      items.set(index, with(items.get(index), rest, value));
      return items;
    }
    return shallowCopy(container).set(step, with(container.path(step), rest, value));
  }

  /**
   * Lays one value over another, sharing whatever only one of them has.
   *
   * @param bothHold whether the upper one adds to the lower, so that the tighter limit counts
   */
  static JsonNode merge(JsonNode lower, JsonNode upper, boolean bothHold) {
    if (!lower.isObject() || !upper.isObject() || lower.isEmpty()) {
      return upper;
    }
    if (upper.isEmpty()) {
      return lower;
    }
    ObjectNode merged = shallowCopy(lower);
    for (Map.Entry<String, JsonNode> member : upper.properties()) {
      String name = member.getKey();
      JsonNode below = lower.path(name);
      JsonNode above = member.getValue();
      if (name.equals("const")) {
        merged.set(name, above);
      } else if (name.equals("options") && below.isArray() && above.isArray()) {
        merged.set(name, FieldOption.overrideWritten(below, above));
      } else if (!bothHold || !isTighter(name, below, above)) {
        merged.set(name, merge(below, above, false));
      }
    }
    return merged;
  }

  private static boolean isTighter(String keyword, JsonNode limit, JsonNode other) {
    if (!limit.isNumber() || !other.isNumber() || !LIMITS.containsKey(keyword)) {
      return false;
    }
    boolean lowerBound = keyword.startsWith("min") || keyword.equals("exclusiveMinimum");
    boolean upperBound = keyword.startsWith("max") || keyword.equals("exclusiveMaximum");
    int order = Numbers.compare(limit, other);
    return (lowerBound && order > 0) || (upperBound && order < 0);
  }

  static ObjectNode shallowCopy(JsonNode value) {
    ObjectNode copy = EMPTY.objectNode();
    return value instanceof ObjectNode object ? copy.setAll(object) : copy;
  }

  /** A presentation attribute or else the keyword of that name, as a form reads them. */
  static JsonNode get(JsonNode attributes, String name) {
    JsonNode presented = attributes.path(PRESENTATION).get(name);
    return presented != null ? presented : attributes.path(name);
  }

  /** The keywords with the presentation attributes among them, as a front end expects. */
  static ObjectNode flatten(JsonNode attributes) {
    ObjectNode flat = shallowCopy(attributes);
    flat.remove(List.of("title", PRESENTATION, FieldMap.VISIBLE));
    return flat.setAll(shallowCopy(attributes.path(PRESENTATION))).deepCopy();
  }
}
