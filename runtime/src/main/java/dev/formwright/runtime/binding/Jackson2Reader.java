package dev.formwright.runtime.binding;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.DeserializationContext;
import com.fasterxml.jackson.databind.JsonDeserializer;
import com.fasterxml.jackson.databind.node.TextNode;
import java.io.IOException;
import java.io.StringWriter;

/** Copies a value as text, since a mapper's own tree rounds decimals and hides repeated keys. */
final class Jackson2Reader extends JsonDeserializer<JacksonBridge> {
  private static final JsonFactory JSON = new JsonFactory();

  @Override
  public JacksonBridge deserialize(JsonParser in, DeserializationContext context)
      throws IOException {
    StringWriter text = new StringWriter();
    JsonGenerator out = JSON.createGenerator(text);
    // A mapper that has read a type id hands over an object that is open already.
    if (in.hasToken(JsonToken.FIELD_NAME) || in.hasToken(JsonToken.END_OBJECT)) {
      out.writeStartObject();
    }
    do {
      if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
        out.writeNumber(in.getDecimalValue());
      } else {
        out.copyCurrentEvent(in);
      }
    } while (!out.getOutputContext().inRoot() && in.nextToken() != null);
    out.close();
    return new JacksonBridge(TextNode.valueOf(text.toString()));
  }
}
