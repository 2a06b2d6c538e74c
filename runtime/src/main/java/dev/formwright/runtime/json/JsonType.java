package dev.formwright.runtime.json;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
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
      case NULL -> value instanceof NullNode;
      case BOOLEAN -> value instanceof BooleanNode;
      case INTEGER -> Numbers.isInteger(value);
      case NUMBER -> Numbers.isNumber(value);
      case STRING -> value instanceof TextNode;
      case ARRAY -> value instanceof ArrayNode;
      case OBJECT -> value instanceof ObjectNode;
    };
  }
}
