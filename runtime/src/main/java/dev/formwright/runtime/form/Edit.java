package dev.formwright.runtime.form;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A change to a payload that follows from the form's state. */
enum Edit {
  DROP_HIDDEN,
  FILL_DEFAULTS,
  FILL_FORCED;

  /**
   * A chain of fields settles one link in each round, so each field earns a round besides these.
   */
  private static final int SPARE_ROUNDS = 100;

  /**
   * Each round edits the original values by the state of the last round's result, so an edit that a
   * later one makes needless is taken back. Where that goes round in circles, edits add up instead.
   */
  JsonNode untilStable(Form form, JsonNode values, Context context) {
    JsonNode current = values;
    JsonNode previous = values;
    boolean addingUp = false;
    Field state = form.state(values, context).root();
    int mostRounds = SPARE_ROUNDS + state.count();
    for (int round = 0; round < 2 * mostRounds; round++) {
      JsonNode next = apply(state, addingUp ? current : values, new HashSet<>(), context);
      if (next.equals(current)) {
        return next.deepCopy();
      }
      if (!addingUp && (round == mostRounds || next.equals(previous))) {
        addingUp = true;
      } else {
        previous = current;
        current = next;
        state = form.state(current, context).root();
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

  /**
   * Edits one value.
   *
   * @param created the fields around this one that had no value. A recursive form would go on
   *     creating them for ever.
   */
  private JsonNode apply(
      Field field, JsonNode given, Set<@Nullable Location> created, Context context) {
    if (!context.isAbsent(given)) {
      return edited(field, given, created, context);
    }
    if (!created.add(field.declaration)) {
      return given;
    }
    JsonNode value = edited(field, given, created, context);
    created.remove(field.declaration);
    return value;
  }

  private JsonNode edited(
      Field field, JsonNode given, Set<@Nullable Location> created, Context context) {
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
          items.set(index, apply(item, items.get(index), created, context));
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
      JsonNode edited = apply(member, members.path(member.name()), created, context);
      if (edited.isMissingNode()) {
        members.remove(member.name());
      } else {
        members.set(member.name(), edited);
      }
    }
    return members.isEmpty() && !value.isObject() ? value : members;
  }
}
