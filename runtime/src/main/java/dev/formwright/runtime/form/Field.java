package dev.formwright.runtime.form;

import com.fasterxml.jackson.annotation.JsonValue;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Location;
import java.math.BigDecimal;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One field as it stands for given values, after branches and computed attributes. Immutable.
 *
 * <p>Labels and descriptions are the schema's text, which may hold HTML. Nothing here escapes or
 * sanitizes it. A method that gives a {@code JsonNode} gives a missing node where there is none.
 */
public final class Field {
  private final String name;
  private final String pointer;
  private final JsonNode attributes;
  private final boolean applies;
  private final boolean visible;
  private final boolean required;
  private final boolean computedConst;
  private final String inputType;
  private final @Nullable List<FieldOption> options;
  private final List<Field> fields;
  private final List<Field> items;
  private final @Nullable Field blankItem;
  final JsonNode entered;

  /** Where the field is declared, which is the same at each level of a recursive form. */
  final @Nullable Location declaration;

  Field(FieldDraft draft) {
    this.name = draft.name;
    this.pointer = draft.pointer;
    this.entered = draft.value;
    this.declaration = draft.declaration();
    this.attributes = draft.attributes;
    this.applies = draft.visible;
    this.visible = draft.visible && !draft.tuckedAway;
    this.required = draft.required && draft.visible;
    this.computedConst = draft.computedConst;
    this.fields = List.copyOf(draft.fields);
    this.items = List.copyOf(draft.items);
    this.blankItem = draft.blankItem;
    JsonNode presentation = attributes.path(Attributes.PRESENTATION);
    List<FieldOption> offered =
        presentation.path("options").isArray()
            ? FieldOption.ofValues(presentation.path("options"), true)
            : draft.options == null && blankItem != null ? blankItem.options : draft.options;
    this.options = offered == null ? null : FieldOption.selectable(offered);
    String written = presentation.path("inputType").textValue();
    this.inputType = written != null ? written : inferInputType(draft);
  }

  private String inferInputType(FieldDraft draft) {
    JsonNode types = attributes.path("type");
    String type =
        types.isArray()
            ? types.path(types.path(0).asText().equals("null") ? 1 : 0).asText()
            : types.asText();
    if (type.equals("object") || (type.isEmpty() && draft.has(Keyword.Members.class))) {
      return "fieldset";
    }
    if (type.equals("array") || (type.isEmpty() && draft.has(Keyword.Items.class))) {
      return blankItem != null && blankItem.inputType.equals("fieldset") ? "group-array" : "select";
    }
    if (type.equals("number") || type.equals("integer")) {
      return "number";
    }
    if (type.equals("boolean")) {
      return "checkbox";
    }
    String format = attributes.path("format").asText();
    if (format.equals("email") || format.equals("date")) {
      return format;
    }
    return format.equals("data-url") ? "file" : options != null ? "radio" : "text";
  }

  /** The property's name; for an item, its index. */
  public String name() {
    return name;
  }

  /** The JSON Pointer to the field's value, as in a violation. */
  public String pointer() {
    return pointer;
  }

  /** False where a branch or a {@code depends_on} hides this field or one around it. */
  public boolean isVisible() {
    return visible;
  }

  public boolean isRequired() {
    return required;
  }

  /**
   * Whether the form fixes the value: its {@code const} is computed, or is its default too. Never
   * for a checkbox, which is a person's to tick.
   */
  public boolean isForced() {
    JsonNode constant = attributes.path("const");
    return visible
        && attributes.hasNonNull("const")
        && !inputType.equals("checkbox")
        && (computedConst || JsonValues.equal(constant, attributes.path("default")));
  }

  /** The presentation's {@code inputType}, or the one that the type, format and options suggest. */
  public String inputType() {
    return inputType;
  }

  /** Whether {@code __isUpload} marks the field. */
  public boolean isUpload() {
    return attributes.path("__metadata").path("__isUpload").booleanValue();
  }

  /** Adds the fields from here down that have a value and the directive. */
  void addFilled(String directive, List<Field> found) {
    JsonNode setting = attributes.path("__metadata").path(directive);
    boolean filled = applies && !entered.isMissingNode() && !entered.isNull();
    if (filled && (setting.isTextual() || setting.booleanValue())) {
      found.add(this);
    }
    for (Field child : items.isEmpty() ? fields : items) {
      child.addFilled(directive, found);
    }
  }

  public @Nullable String label() {
    JsonNode label = attributes.path(Attributes.PRESENTATION).path("label");
    return (label.isTextual() ? label : attributes.path("title")).textValue();
  }

  public @Nullable String description() {
    return Attributes.get(attributes, "description").textValue();
  }

  /** The value that was given for this field. */
  public JsonNode value() {
    return entered.deepCopy();
  }

  public JsonNode constValue() {
    return attribute("const");
  }

  public JsonNode defaultValue() {
    return attribute("default");
  }

  public @Nullable BigDecimal minimum() {
    return number("minimum");
  }

  public @Nullable BigDecimal maximum() {
    return number("maximum");
  }

  private @Nullable BigDecimal number(String keyword) {
    JsonNode limit = Attributes.get(attributes, keyword);
    return Numbers.isNumber(limit) ? Numbers.decimal(limit) : null;
  }

  /**
   * A presentation attribute ({@code minDate}, {@code statement}) or else a keyword ({@code
   * maxLength}, a vendor's {@code x-…}) by name.
   */
  public JsonNode attribute(String name) {
    return Attributes.get(attributes, Objects.requireNonNull(name, "name")).deepCopy();
  }

  /** What can be picked now; for a list, what its items can be. Empty for free input. */
  public List<FieldOption> options() {
    return options == null ? List.of() : options;
  }

  /** The fields of a fieldset, in {@code x-jsf-order}, whether or not it has a value. */
  public List<Field> fields() {
    return fields;
  }

  /** One field for each item of a list, resolved against that item. */
  public List<Field> items() {
    return items;
  }

  /** For a list, the state in which a new item starts. Its name is {@code -}. */
  public @Nullable Field blankItem() {
    return blankItem;
  }

  /** The number of fields from here down. */
  int count() {
    int count = 1;
    for (Field child : items.isEmpty() ? fields : items) {
      count += child.count();
    }
    return count;
  }

  @Nullable Field child(String childName) {
    for (Field child : items.isEmpty() ? fields : items) {
      if (child.name.equals(childName)) {
        return child;
      }
    }
    return childName.equals("-") ? blankItem : null;
  }

  /** The field with the names that json-schema-form gives a front end. The value is left out. */
  @JsonValue
  public ObjectNode toJson() {
    ObjectNode json = Attributes.flatten(attributes);
    json.replace("jsonType", json.remove("type"));
    json.replace("errorMessage", json.remove("x-jsf-errorMessage"));
    json.put("label", label());
    for (String optional : List.of("jsonType", "errorMessage", "label")) {
      if (json.path(optional).isNull()) {
        json.remove(optional);
      }
    }
    json.put("name", name).put("pointer", pointer).put("inputType", inputType);
    json.put("type", inputType);
    if (inputType.equals("checkbox")
        && !json.has("checkboxValue")
        && !checkboxValue().isMissingNode()) {
      json.set("checkboxValue", checkboxValue());
    }
    json.put("isVisible", visible).put("required", required);
    if (isUpload()) {
      json.put("isUpload", true);
    }
    if (options != null) {
      ArrayNode list = json.putArray("options");
      for (FieldOption option : options) {
        list.add(option.toJson());
      }
    }
    put(json, "fields", fields);
    put(json, "items", items);
    if (blankItem != null) {
      json.set("blankItem", blankItem.toJson());
    }
    return json;
  }

  /** What a ticked box sends. */
  private JsonNode checkboxValue() {
    JsonNode type = attributes.path("type");
    boolean isBoolean = type.asText().equals("boolean");
    for (JsonNode each : type) {
      isBoolean |= each.asText().equals("boolean");
    }
    return isBoolean ? BooleanNode.TRUE : constValue();
  }

  private static void put(ObjectNode json, String key, List<Field> children) {
    for (Field child : children) {
      json.withArrayProperty(key).add(child.toJson());
    }
  }

  @Override
  public String toString() {
    return pointer + " (" + inputType + (required ? ", required" : visible ? "" : ", hidden") + ")";
  }
}
