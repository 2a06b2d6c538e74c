package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;

/** What the value of a keyword must look like. */
enum Shape {
  ANY("anything"),
  STRING("a string"),
  BOOLEAN("true or false"),
  NUMBER("a number"),
  POSITIVE("a number above 0"),
  COUNT("a whole number of 0 or more"),
  LIST("a list"),
  OBJECT("an object"),
  STRINGS("a list of strings"),
  STRINGS_BY_NAME("an object of lists of strings"),
  TEXTS("an object of strings"),
  TYPES("a type name or a list of them"),
  SCHEMA("a schema"),
  SCHEMAS("a list of schemas"),
  SCHEMA_OR_SCHEMAS("a schema or a list of schemas"),
  SCHEMAS_BY_NAME("an object of schemas"),
  DEPENDENCIES("an object of schemas and lists of strings");

  private final String description;

  Shape(String description) {
    this.description = description;
  }

  String description() {
    return description;
  }

  /** Subschemas within a list or an object are judged on their own, each at its line. */
  boolean fits(JsonNode value) {
    return switch (this) {
      case ANY -> true;
      case STRING -> value.isTextual();
      case BOOLEAN -> value.isBoolean();
      case NUMBER -> value.isNumber();
      case POSITIVE -> value.isNumber() && Numbers.compare(value, 0) > 0;
      case COUNT -> Numbers.isInteger(value) && Numbers.compare(value, 0) >= 0;
      case LIST, SCHEMAS -> value.isArray();
      case OBJECT, SCHEMAS_BY_NAME -> value.isObject();
      case STRINGS -> value.isArray() && all(value, JsonNode::isTextual);
      case STRINGS_BY_NAME -> value.isObject() && all(value, STRINGS::fits);
      case TEXTS -> value.isObject() && all(value, text -> text.isTextual() || text.isNull());
      case TYPES -> value.isTextual() || (STRINGS.fits(value) && !value.isEmpty());
      case SCHEMA -> value.isObject() || value.isBoolean();
      case SCHEMA_OR_SCHEMAS -> SCHEMA.fits(value) || value.isArray();
      case DEPENDENCIES -> value.isObject() && all(value, v -> SCHEMA.fits(v) || STRINGS.fits(v));
    };
  }

  Collection<Located> subschemas(Located value) {
    return switch (this) {
      case SCHEMA, SCHEMA_OR_SCHEMAS, SCHEMAS ->
          value.value().isArray() ? value.items() : List.of(value);
      case SCHEMAS_BY_NAME -> value.members().values();
      case DEPENDENCIES ->
          value.members().values().stream().filter(v -> !v.value().isArray()).toList();
      default -> List.of();
    };
  }

  private static boolean all(JsonNode container, Predicate<JsonNode> test) {
    for (JsonNode element : container) {
      if (!test.test(element)) {
        return false;
      }
    }
    return true;
  }
}
