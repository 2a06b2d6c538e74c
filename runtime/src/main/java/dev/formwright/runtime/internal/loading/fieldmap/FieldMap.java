package dev.formwright.runtime.internal.loading.fieldmap;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns a field map into the JSON Schema that is both lowered and exported. */
public final class FieldMap {
  /** Beside a conditional {@code required}: the violation's message. */
  public static final String REASON = "x-formwright-reason";

  /** Beside a conditional {@code required}: the steps on to the field that the rule is about. */
  public static final String WANTED = "x-formwright-wanted";

  /** A field's keys that ask nothing of the value. */
  public static final String PRESENTATION = "x-formwright-presentation";

  /** False on a field with {@code depends_on}, and true in the branches that show it. */
  public static final String VISIBLE = "x-formwright-visible";

  private static final List<String> TYPES =
      List.of("string", "text", "password", "number", "integer", "boolean", "datetime", "object");
  private static final List<String> KEYS =
      List.of(
          ("type label description format choices allowNull multiple properties minimum maximum"
                  + " additionalProperties default required depends_on __metadata")
              .split(" "));

  private final Located fields;
  private final boolean exporting;
  private final Problems problems;
  private final List<Located> conditionals = new ArrayList<>();

  private FieldMap(Located fields, boolean exporting, Problems problems) {
    this.exporting = exporting;
    this.fields = fields;
    this.problems = problems;
  }

  /** Whether a document is named as a field map, or has the content of one and of no schema. */
  public static boolean isOne(String file, JsonNode document) {
    if (file.matches("(?is).*\\.fields\\.(jsonc?|ya?ml)")) {
      return true;
    }
    JsonNode fields = document.path("fields");
    boolean fits = fields.isObject() && !fields.isEmpty();
    for (JsonNode field : fields) {
      fits &= field.has("type");
    }
    return fits && !looksLikeSchema(document);
  }

  /** Whether a value has one of the keywords that hardly any schema goes without. */
  public static boolean looksLikeSchema(JsonNode value) {
    for (String keyword :
        List.of("$schema", "$ref", "type", "properties", "allOf", "anyOf", "oneOf")) {
      if (value.has(keyword)) {
        return true;
      }
    }
    return false;
  }

  /** The field map as JSON Schema 2020-12. Each keyword is located where its cause is written. */
  public static Located toSchema(Located document, Problems problems) {
    return toSchema(document, false, problems);
  }

  private static Located toSchema(Located document, boolean exporting, Problems problems) {
    Location at = document.location();
    Map<String, Located> schema = new LinkedHashMap<>();
    schema.put("$schema", text("https://json-schema.org/draft/2020-12/schema", at));
    Located fields = document.get("fields");
    if (fields == null || !fields.value().isObject()) {
      problems.add(invalid(at, "A field map must be {\"fields\": {name: field}}."));
      return Located.object(schema, at);
    }
    FieldMap map = new FieldMap(fields, exporting, problems);
    map.copy(document, "title", schema, "title");
    map.copy(document, "description", schema, "description");
    schema.put("type", text("object", fields.location()));
    map.addProperties(document, fields, List.of(), schema);
    if (!map.conditionals.isEmpty()) {
      schema.put("allOf", Located.array(map.conditionals, fields.location()));
    }
    return Located.object(schema, at);
  }

  /** The content of a file that has loaded without errors, as JSON Schema. */
  public static JsonNode export(String file, JsonNode content) {
    return isOne(file, content)
        ? toSchema(Located.of(content, Location.startOf(file)), true, new Problems(Set.of()))
            .value()
        : content.deepCopy();
  }

  private void addProperties(
      Located owner,
      Located declared,
      List<Map.Entry<String, Located>> above,
      Map<String, Located> schema) {
    Map<String, Located> properties = new LinkedHashMap<>();
    List<Located> required = new ArrayList<>();
    for (Map.Entry<String, Located> entry : declared.members().entrySet()) {
      List<Map.Entry<String, Located>> path = new ArrayList<>(above);
      path.add(entry);
      Located field = entry.getValue();
      Located demand = field.get("required");
      if (demand != null && demand.value().booleanValue()) {
        required.add(text(entry.getKey(), demand.location()));
      } else if (demand != null && !demand.value().isBoolean() && !demand.value().isNull()) {
        conditionals.addAll(new FieldConditions(fields, path, true, problems).read(demand));
      }
      properties.put(entry.getKey(), field(field, path));
    }
    schema.put("properties", Located.object(properties, declared.location()));
    if (!required.isEmpty()) {
      schema.put("required", Located.array(required, declared.location()));
    }
    if (!flag(owner, "additionalProperties")) {
      schema.put("additionalProperties", Located.of(BooleanNode.FALSE, declared.location()));
    }
  }

  private Located field(Located field, List<Map.Entry<String, Located>> path) {
    Location at = field.location();
    Map<String, Located> schema = new LinkedHashMap<>();
    Located type = field.get("type");
    if (type == null || !TYPES.contains(type.value().asText())) {
      problems.add(
          invalid(
                  type == null ? at : type.location(),
                  (type == null ? "The field has no \"type\"" : type.value() + " is no field type")
                      + ". Use one of "
                      + String.join(", ", TYPES)
                      + ".")
              .withHint(type == null ? null : NearMiss.hint(type.value().asText(), TYPES)));
      return Located.object(schema, at);
    }
    copy(field, "label", schema, "title");
    copy(field, "description", schema, "description");
    boolean nullable = flag(field, "allowNull");
    if (flag(field, "multiple")) {
      Map<String, Located> item = new LinkedHashMap<>();
      addValue(field, type, false, path, item);
      schema.put("type", types(List.of("array"), nullable, type));
      schema.put(
          "items",
          Located.object(
              item, new Location(at.file(), at.line(), at.column(), at.pointer() + "/items")));
    } else {
      addValue(field, type, nullable, path, schema);
    }
    Located shown = field.get("depends_on");
    if (shown != null && !shown.value().isNull()) {
      List<Located> branches = new FieldConditions(fields, path, false, problems).read(shown);
      if (conditionals.addAll(branches)) {
        schema.put(VISIBLE, Located.of(BooleanNode.FALSE, shown.location()));
      }
    }
    addAnnotations(field, type, schema);
    return Located.object(schema, at);
  }

  /** The demands on one value: the field's or, if it is {@code multiple}, an item's. */
  private void addValue(
      Located field,
      Located type,
      boolean nullable,
      List<Map.Entry<String, Located>> path,
      Map<String, Located> schema) {
    String name = type.value().asText();
    Location at = type.location();
    switch (name) {
      case "string", "text", "password" -> {
        schema.put("type", types(List.of("string"), nullable, type));
        if (name.equals("password")) {
          schema.put("format", text(name, at));
        } else if (!field.value().path("format").asText().equals("text")) {
          copy(field, "format", schema, "format");
        }
        addLimits(field, "minLength", "maxLength", schema);
      }
      case "number", "integer" -> {
        schema.put("type", types(List.of(name), nullable, type));
        addLimits(field, "minimum", "maximum", schema);
      }
      case "datetime" -> {
        schema.put("type", types(List.of("string", "number"), nullable, type));
        schema.put("format", text("date-like", at));
        if (exporting) {
          // Other validators do not know the format.
          schema.put("pattern", text(DateLike.PATTERN, at));
        }
      }
      default -> schema.put("type", types(List.of(name), nullable, type));
    }
    Located properties = member(field, "properties", JsonType.OBJECT);
    if (properties != null && name.equals("object")) {
      addProperties(field, properties, path, schema);
    } else if (properties != null) {
      problems.add(
          Problem.warning(
              "unknown-keyword", properties.location(), "Only an object has \"properties\"."));
    }
    Located choices = member(field, "choices", JsonType.ARRAY);
    // An empty list is one that the destination fills in later.
    if (choices != null && !choices.items().isEmpty()) {
      schema.put("oneOf", options(choices, nullable));
    }
  }

  private void addLimits(Located field, String lower, String upper, Map<String, Located> schema) {
    for (String key : List.of("minimum", "maximum")) {
      Located limit = member(field, key, JsonType.NUMBER);
      if (limit != null) {
        schema.put(key.equals("minimum") ? lower : upper, limit);
      }
    }
  }

  private Located options(Located choices, boolean nullable) {
    // By value, since oneOf refuses a value that is listed twice.
    Map<String, Located> options = new LinkedHashMap<>();
    for (Located choice : choices.items()) {
      Located value = choice.value().isObject() ? choice.get("value") : choice;
      if (value == null) {
        problems.add(invalid(choice.location(), "A choice must be a value or {label, value}."));
        continue;
      }
      Map<String, Located> option = new LinkedHashMap<>(Map.of("const", value));
      Located label = choice.get("label");
      if (label != null && !label.value().isNull()) {
        option.put("title", text(label.value().asText(), label.location()));
      }
      Located directives = choice.get("__metadata");
      if (directives != null) {
        option.put("__metadata", directives);
      }
      options.putIfAbsent(
          JsonValues.canonical(value.value()), Located.object(option, choice.location()));
    }
    if (nullable) {
      options.putIfAbsent(
          JsonValues.canonical(NullNode.getInstance()),
          object("const", Located.of(NullNode.getInstance(), choices.location())));
    }
    return Located.array(new ArrayList<>(options.values()), choices.location());
  }

  private void addAnnotations(Located field, Located type, Map<String, Located> schema) {
    Map<String, Located> presentation = new LinkedHashMap<>();
    String name = type.value().asText();
    if (name.matches("text|password|datetime") && !flag(field, "multiple")) {
      presentation.put("inputType", text(name.equals("text") ? "textarea" : name, type.location()));
    }
    for (Map.Entry<String, Located> member : field.members().entrySet()) {
      String key = member.getKey();
      Located value = member.getValue();
      if (key.equals("default") && isMapping(value.value())) {
        presentation.put("mapping", value);
      } else if (key.equals("default") || key.startsWith("__")) {
        schema.put(key, value);
      } else if (!KEYS.contains(key)) {
        presentation.put(key, value);
        String hint = NearMiss.hint(key, KEYS);
        if (hint != null) {
          problems.add(
              Problem.warning(
                      "unknown-keyword", value.location(), "\"" + key + "\" would check nothing.")
                  .withHint(hint));
        }
      }
    }
    if (!presentation.isEmpty()) {
      schema.put(PRESENTATION, Located.object(presentation, field.location()));
    }
  }

  /** Whether a default has a directive such as {@code @path} anywhere in it. */
  private static boolean isMapping(JsonNode value) {
    boolean found = false;
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      found |= member.getKey().startsWith("@");
    }
    for (JsonNode inner : value) {
      found |= isMapping(inner);
    }
    return found;
  }

  private static Located types(List<String> names, boolean nullable, Located written) {
    ArrayNode all = JsonNodeFactory.instance.arrayNode();
    for (String name : names) {
      all.add(name);
    }
    if (nullable) {
      all.add("null");
    }
    return Located.of(all.size() == 1 ? all.get(0) : all, written.location());
  }

  private boolean flag(Located field, String key) {
    Located value = member(field, key, JsonType.BOOLEAN);
    return value != null && value.value().booleanValue();
  }

  private void copy(Located field, String key, Map<String, Located> schema, String keyword) {
    Located value = member(field, key, JsonType.STRING);
    if (value != null) {
      schema.put(keyword, value);
    }
  }

  /** A key's value if it is of the type. Exports write null for keys that were left out. */
  private @Nullable Located member(Located field, String key, JsonType type) {
    Located value = field.get(key);
    if (value == null || type.matches(value.value())) {
      return value;
    }
    if (!value.value().isNull()) {
      problems.add(
          invalid(value.location(), "\"" + key + "\" must be of type " + type.keyword() + "."));
    }
    return null;
  }

  static Problem invalid(Location location, String message) {
    return Problem.error("invalid-field", location, message);
  }

  static Located text(String value, Location location) {
    return Located.of(TextNode.valueOf(value), location);
  }

  static Located object(String name, Located value) {
    return Located.object(Map.of(name, value), value.location());
  }
}
