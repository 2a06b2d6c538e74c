package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Map;
import tools.jackson.core.JsonGenerator;
import tools.jackson.databind.SerializationContext;
import tools.jackson.databind.ValueSerializer;

/** Writes a tree of Jackson 2, bare or in a {@link JacksonBridge}, with Jackson 3. */
final class Jackson3Writer extends ValueSerializer<Object> {
  @Override
  public void serialize(Object value, JsonGenerator out, SerializationContext context) {
    JsonNode json = value instanceof JacksonBridge bridge ? bridge.value : (JsonNode) value;
    if (json.isObject()) {
      out.writeStartObject();
      for (Map.Entry<String, JsonNode> member : json.properties()) {
        serialize(member.getValue(), out.writeName(member.getKey()), context);
      }
      out.writeEndObject();
    } else if (json.isArray()) {
      out.writeStartArray();
      for (JsonNode item : json) {
        serialize(item, out, context);
      }
      out.writeEndArray();
    } else if (json.isNumber()) {
      context.writeValue(out, json.numberValue());
    } else if (json.isBoolean()) {
      out.writeBoolean(json.booleanValue());
    } else if (json.isNull() || json.isMissingNode()) {
      out.writeNull();
    } else {
      out.writeString(json.asText());
    }
  }
}
