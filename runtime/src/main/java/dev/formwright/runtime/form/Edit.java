package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import java.util.Map;

/** A change to a payload that follows from the form's state. */
enum Edit {
  DROP_HIDDEN,
  FILL_DEFAULTS,
  FILL_FORCED;

  private static final int MOST_ROUNDS = 100;

  /**
   * Each round edits the original values by the state of the last round's result, so an edit that a
   * later one makes needless is taken back. Where that goes round in circles, edits add up instead.
   */
  JsonNode untilStable(Form form, JsonNode values, Context context) {
    JsonNode current = values;
    JsonNode previous = values;
    boolean addingUp = false;
    for (int round = 0; round < 2 * MOST_ROUNDS; round++) {
      JsonNode next =
          apply(form.state(current, context).root(), addingUp ? current : values, context);
      if (next.equals(current)) {
        return next.deepCopy();
      }
      if (!addingUp && (round == MOST_ROUNDS || next.equals(previous))) {
        addingUp = true;
      } else {
        previous = current;
        current = next;
      }
    }
    throw new IllegalStateException(
        "The form's rules never settle: the value at \""
            + difference(previous, current)
            + "\" keeps changing.");
  }

  private static String difference(JsonNode before, JsonNode after) {
    for (Map.Entry<String, JsonNode> member : after.properties()) {
      JsonNode earlier = before.path(member.getKey());
      if (!earlier.equals(member.getValue())) {
        return Pointers.append("", member.getKey()) + difference(earlier, member.getValue());
      }
    }
    return "";
  }

  private JsonNode apply(Field field, JsonNode given, Context context) {
    if (!field.isVisible()) {
      // A field map may require what its depends_on hides.
      return this == DROP_HIDDEN && !field.isRequired() ? MissingNode.getInstance() : given;
    }
    if (this == FILL_FORCED && field.isForced()) {
      return JsonValues.equal(given, field.constValue()) ? given : field.constValue();
    }
    JsonNode fallback =
        this == FILL_DEFAULTS && context.isAbsent(given) ? field.defaultValue() : given;
    JsonNode value = fallback.isMissingNode() || fallback.isNull() ? given : fallback;
    if (value.isArray()) {
      ArrayNode items = Attributes.EMPTY.arrayNode().addAll((ArrayNode) value);
      for (Field item : field.items()) {
        int index = Integer.parseInt(item.name());
        // Taking an item out would move the others.
        if (index < items.size() && item.isVisible()) {
          items.set(index, apply(item, items.get(index), context));
        }
      }
      return items;
    }
    // Bringing an optional fieldset into being would make its required fields due.
    if (!value.isObject() && !(context.isAbsent(value) && field.isRequired())) {
      return value;
    }
    ObjectNode members = Attributes.shallowCopy(value);
    for (Field member : field.fields()) {
      JsonNode edited = apply(member, members.path(member.name()), context);
      if (edited.isMissingNode()) {
        members.remove(member.name());
      } else {
        members.set(member.name(), edited);
      }
    }
    return members.isEmpty() && !value.isObject() ? value : members;
  }
}
