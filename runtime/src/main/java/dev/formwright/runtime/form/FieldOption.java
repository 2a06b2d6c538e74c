package dev.formwright.runtime.form;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** One thing that can be picked in a field. Immutable. Its texts may hold HTML. */
public final class FieldOption {
  private final JsonNode value;
  private final JsonNode attributes;

  FieldOption(JsonNode value, JsonNode attributes) {
    this.value = value;
    this.attributes = attributes;
  }

  /** Options from a list of values or, if labelled, of objects such as {@code {value, label}}. */
  static List<FieldOption> ofValues(JsonNode list, boolean labelled) {
    List<FieldOption> options = new ArrayList<>(list.size());
    for (JsonNode entry : list) {
      options.add(
          labelled && entry.isObject()
              ? new FieldOption(
                  entry.has("value") ? entry.path("value") : entry.path("const"), entry)
              : new FieldOption(entry, Attributes.EMPTY));
    }
    return options;
  }

  /** The later options that the earlier list has too. One without words keeps the earlier's. */
  static List<FieldOption> narrow(List<FieldOption> earlier, List<FieldOption> later) {
    Map<String, FieldOption> known = new HashMap<>();
    for (FieldOption option : earlier) {
      known.put(option.key(), option);
    }
    List<FieldOption> kept = new ArrayList<>();
    for (FieldOption option : later) {
      FieldOption before = known.get(option.key());
      if (before != null) {
        kept.add(option.attributes.size() > 1 || before.attributes.size() <= 1 ? option : before);
      }
    }
    return kept;
  }

  /** A branch's list over the earlier one: narrowed or, if that leaves nothing, as written. */
  static List<FieldOption> override(List<FieldOption> earlier, List<FieldOption> later) {
    List<FieldOption> kept = narrow(earlier, later);
    return kept.isEmpty() ? later : kept;
  }

  /** The same for the lists under a presentation's {@code options}. */
  static JsonNode overrideWritten(JsonNode earlier, JsonNode later) {
    ArrayNode kept = Attributes.EMPTY.arrayNode();
    for (FieldOption option : override(ofValues(earlier, true), ofValues(later, true))) {
      kept.add(option.attributes.isEmpty() ? option.value : option.attributes);
    }
    return kept;
  }

  /** A {@code null} among the values only lets the field be cleared. */
  static List<FieldOption> selectable(List<FieldOption> options) {
    List<FieldOption> kept = new ArrayList<>(options.size());
    for (FieldOption option : options) {
      if (!option.value.isNull()) {
        kept.add(option);
      }
    }
    return Collections.unmodifiableList(kept);
  }

  private String key() {
    return value.isTextual() ? '"' + value.textValue() : JsonValues.canonical(value);
  }

  /** What is stored and sent. */
  public JsonNode value() {
    return value.deepCopy();
  }

  /** The title or, without one, the value as text. */
  public String label() {
    JsonNode label = Attributes.get(attributes, "label");
    JsonNode text = label.isTextual() ? label : attributes.path("title");
    return text.isTextual() ? text.textValue() : JsonValues.displayBare(value);
  }

  public @Nullable String description() {
    return Attributes.get(attributes, "description").textValue();
  }

  /** A presentation attribute or else a keyword by name, or a missing node. */
  public JsonNode attribute(String name) {
    Objects.requireNonNull(name, "name");
    return Attributes.get(attributes, name).deepCopy();
  }

  @JsonValue
  public ObjectNode toJson() {
    ObjectNode json = Attributes.flatten(attributes).put("label", label());
    json.remove("const");
    return json.set("value", value());
  }

  @Override
  public String toString() {
    return label();
  }
}
