package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.interpreter.Evaluator;
import dev.formwright.runtime.internal.interpreter.Frame;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.limit.Limit;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One working-out of a form's state: which branches hold, and what each node then says. */
final class Resolution {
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
      ArrayNode items = JsonNodeFactory.instance.arrayNode(value.size());
      for (JsonNode item : value) {
        items.add(copy(item, depth + 1));
      }
      return items;
    }
    ObjectNode members = JsonNodeFactory.instance.objectNode();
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
    JsonNode merged = Attributes.EMPTY;
    for (Guarded<JsonNode> layer : annotations.layers()) {
      if (holds(layer, frame)) {
        merged = Attributes.merge(merged, layer.value(), false);
      }
    }
    if (annotations.computed().isEmpty()) {
      return presented(merged);
    }
    for (Map.Entry<List<String>, List<Guarded<Operand>>> each : annotations.computed().entrySet()) {
      Guarded<Operand> link = inForce(each.getValue(), frame);
      JsonNode result =
          link == null || link.value() instanceof Operand.None
              ? null
              : Attributes.usable(each.getKey(), frame.valueOf(link.value(), context));
      if (result != null) {
        merged = Attributes.with(merged, each.getKey(), result);
      }
    }
    return presented(merged);
  }

  /** With a field map's presentation keys and the locale's label where a form has its own. */
  private JsonNode presented(JsonNode attributes) {
    JsonNode merged = attributes;
    if (merged.has(FieldMap.PRESENTATION)) {
      ObjectNode renamed = Attributes.shallowCopy(merged);
      merged = renamed.set(Attributes.PRESENTATION, renamed.remove(FieldMap.PRESENTATION));
    }
    JsonNode label = label(merged.path("__metadata").path("__labels"));
    return label == null
        ? merged
        : Attributes.with(merged, List.of(Attributes.PRESENTATION, "label"), label);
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
}
