package dev.formwright.runtime.internal.wording;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import org.jspecify.annotations.Nullable;

/**
 * How one kind of text names fields and values, and marks up code. The defaults give plain text in
 * JSON's names.
 */
public interface Diction {
  Diction PLAIN = new Diction() {};

  default String field(FieldRef field) {
    return field.toString();
  }

  /** A value of the field, or of no known one. */
  default String value(@Nullable FieldRef field, JsonNode value) {
    return JsonValues.display(value);
  }

  /** Marks up a name, a value or a formula, which may hold any character. */
  default String code(String text) {
    return text;
  }

  /** Escapes the schema's own words. */
  default String text(String text) {
    return text;
  }
}
