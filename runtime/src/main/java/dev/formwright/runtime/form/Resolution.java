package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.evaluate.Evaluator;
import dev.formwright.runtime.evaluate.Frame;
import dev.formwright.runtime.fieldmap.FieldMap;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.model.Annotations;
import dev.formwright.runtime.model.Guard;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Operand;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One working-out of a form's state, and the merging of attributes that it takes. */
final class Resolution {
  static final String PRESENTATION = "x-jsf-presentation";

  /** Shared, like all that is merged here, so it is never written to or handed out. */
  static final ObjectNode EMPTY = JsonNodeFactory.instance.objectNode();

  private static final Map<String, Constraint> LIMITS = new HashMap<>();

  static {
    for (Constraint constraint : Constraint.values()) {
      LIMITS.put(constraint.keyword(), constraint);
    }
  }

  final Evaluator evaluator;
  final Context context;
  private final Locale locale;
  private int fields;

  Resolution(Evaluator evaluator, Context context, Locale locale) {
    this.locale = locale;
    this.evaluator = evaluator;
    this.context = context;
  }

  /** Keeps the state apart from the caller's tree, which may change later or nest without end. */
  JsonNode copy(JsonNode value, int depth) {
    if (!value.isContainerNode()) {
      return value;
    }
    context.limits().check(Limit.NESTING, depth + 1L);
    if (value.isArray()) {
      ArrayNode items = EMPTY.arrayNode(value.size());
      for (JsonNode item : value) {
        items.add(copy(item, depth + 1));
      }
      return items;
    }
    ObjectNode members = EMPTY.objectNode();
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      members.set(member.getKey(), copy(member.getValue(), depth + 1));
    }
    return members;
  }

  void countField(int depth) {
    context.limits().check(Limit.NESTING, depth - 1L);
    context.limits().check(Limit.VALUES, ++fields);
  }

  boolean holds(Guarded<?> link, Frame frame) {
    return evaluator.holdsIn(link.guard(), frame);
  }

  boolean anyHolds(List<Guard> guards, Frame frame) {
    for (Guard guard : guards) {
      if (evaluator.holdsIn(guard, frame)) {
        return true;
      }
    }
    return false;
  }

  <T> @Nullable Guarded<T> inForce(List<Guarded<T>> chain, Frame frame) {
    for (int i = chain.size() - 1; i >= 0; i--) {
      if (holds(chain.get(i), frame)) {
        return chain.get(i);
      }
    }
    return null;
  }

  /** What a node says of itself, after branches and computed attributes. */
  JsonNode attributes(Annotations annotations, Frame frame) {
    JsonNode merged = EMPTY;
    for (Guarded<JsonNode> layer : annotations.layers()) {
      if (holds(layer, frame)) {
        merged = merge(merged, layer.value(), false);
      }
    }
    if (annotations.computed().isEmpty()) {
      return presented(merged);
    }
    for (Map.Entry<List<String>, List<Guarded<Operand>>> each : annotations.computed().entrySet()) {
      Guarded<Operand> link = inForce(each.getValue(), frame);
      JsonNode result =
          link == null ? null : usable(each.getKey(), frame.valueOf(link.value(), context));
      if (result != null) {
        merged = with(merged, each.getKey(), 0, result);
      }
    }
    return presented(merged);
  }

  /** With a field map's presentation keys and the locale's label where a form has its own. */
  private JsonNode presented(JsonNode attributes) {
    JsonNode merged = attributes;
    if (merged.has(FieldMap.PRESENTATION)) {
      ObjectNode renamed = shallowCopy(merged);
      merged = renamed.set(PRESENTATION, renamed.remove(FieldMap.PRESENTATION));
    }
    JsonNode label = label(merged.path("__metadata").path("__labels"));
    return label == null ? merged : with(merged, List.of(PRESENTATION, "label"), 0, label);
  }

  /** The text under the longest tag that the locale's starts with, such as ar for ar-IQ. */
  private @Nullable JsonNode label(JsonNode labels) {
    JsonNode best = labels.get("en");
    int longest = 0;
    for (Map.Entry<String, JsonNode> label : labels.properties()) {
      String tag = label.getKey().replace('_', '-') + '-';
      if (tag.length() > longest
          && !label.getValue().asText().isBlank()
          && (locale.toLanguageTag() + '-').regionMatches(true, 0, tag, 0, tag.length())) {
        best = label.getValue();
        longest = tag.length();
      }
    }
    return best;
  }

  /** A computed result, or null where it leaves the attribute as it was. */
  private static @Nullable JsonNode usable(List<String> path, JsonNode result) {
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

  private static JsonNode with(JsonNode object, List<String> path, int at, JsonNode value) {
    if (at == path.size()) {
      return value;
    }
    String name = path.get(at);
    return shallowCopy(object).set(name, with(object.path(name), path, at + 1, value));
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
        merged.set(name, FieldOption.narrowWritten(below, above));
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
  static JsonNode attribute(JsonNode attributes, String name) {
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
