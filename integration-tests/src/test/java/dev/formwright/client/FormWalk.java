package dev.formwright.client;

import com.fasterxml.jackson.core.JsonPointer;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.conformance.ExactJson;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.form.Field;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;

/**
 * Wanders from valid payload to valid payload by editing one field, often to a borderline value.
 */
record FormWalk(Schema form, Random random) {
  private static final JsonNode AWKWARD =
      ExactJson.parse(
          """
      [null, "", " ", "a", " a ", "0", "a@localhost", "a..b@example.com", "a@example.com", "2031-02-28",
       false, true, 0, 1, -1, 0.5, 40, 9000000, [], {}]
      """);
  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;

  /** The distinct valid payloads that it meets, up to the count. */
  List<JsonNode> from(List<JsonNode> starts, int count) {
    List<JsonNode> known = new ArrayList<>(starts);
    Set<JsonNode> found = new LinkedHashSet<>();
    for (int step = 0; step < 30 * count && found.size() < count; step++) {
      JsonNode next = edited(pick(known));
      if (form.isValid(next) && found.add(next)) {
        known.add(next);
      }
    }
    return List.copyOf(found);
  }

  private JsonNode edited(JsonNode payload) {
    JsonNode copy = payload.deepCopy();
    Field field = pick(form.formState(copy).fields());
    while (field.value().isObject() && !field.fields().isEmpty() && random.nextInt(4) > 0) {
      field = pick(field.fields());
    }
    ObjectNode owner = (ObjectNode) copy.at(JsonPointer.compile(field.pointer()).head());
    if (random.nextInt(5) == 0) {
      owner.remove(field.name());
    } else {
      owner.set(field.name(), valueFor(field));
    }
    return form.fillForcedValues(form.dropHiddenValues(copy));
  }

  private JsonNode valueFor(Field field) {
    List<JsonNode> telling = new ArrayList<>();
    field.options().forEach(option -> telling.add(option.value()));
    for (String limit : List.of("minimum", "maximum", "minDate", "maxDate")) {
      if (field.attribute(limit).isValueNode()) {
        telling.add(field.attribute(limit));
      }
    }
    for (String limit : List.of("minLength", "maxLength")) {
      int length = field.attribute(limit).asInt();
      if (length > 0) {
        telling.add(JSON.textNode("a".repeat(length - 1) + " "));
        telling.add(JSON.textNode("a".repeat(length - 1) + "😀"));
      }
    }
    return telling.isEmpty() || random.nextInt(3) == 0
        ? AWKWARD.get(random.nextInt(AWKWARD.size()))
        : pick(telling);
  }

  private <T> T pick(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
