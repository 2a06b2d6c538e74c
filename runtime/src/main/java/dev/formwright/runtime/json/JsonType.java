package dev.formwright.runtime.json;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Locale;

/** The types that JSON Schema's {@code type} names. */
public enum JsonType {
  NULL,
  BOOLEAN,
  INTEGER,
  NUMBER,
  STRING,
  ARRAY,
  OBJECT;

  /** The name as a schema spells it. */
  public String keyword() {
    return name().toLowerCase(Locale.ROOT);
  }

  public boolean matches(JsonNode value) {
    return switch (this) {
      case NULL -> value.isNull();
      case BOOLEAN -> value.isBoolean();
      case INTEGER -> Numbers.isInteger(value);
      case NUMBER -> Numbers.isNumber(value);
      case STRING -> value.isTextual();
      case ARRAY -> value.isArray();
      case OBJECT -> value.isObject();
    };
  }
}
