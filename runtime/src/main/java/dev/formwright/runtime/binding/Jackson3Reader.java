package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.node.TextNode;
import java.io.StringWriter;
import tools.jackson.core.JsonGenerator;
import tools.jackson.core.JsonParser;
import tools.jackson.core.JsonToken;
import tools.jackson.core.ObjectWriteContext;
import tools.jackson.core.json.JsonFactory;
import tools.jackson.databind.DeserializationContext;
import tools.jackson.databind.ValueDeserializer;

/** {@link Jackson2Reader} for Jackson 3, with which it shares no type. */
final class Jackson3Reader extends ValueDeserializer<JacksonBridge> {
  private static final JsonFactory JSON = new JsonFactory();

  @Override
  public JacksonBridge deserialize(JsonParser in, DeserializationContext context) {
    StringWriter text = new StringWriter();
    JsonGenerator out = JSON.createGenerator(ObjectWriteContext.empty(), text);
    if (in.hasToken(JsonToken.PROPERTY_NAME) || in.hasToken(JsonToken.END_OBJECT)) {
      out.writeStartObject();
    }
    do {
      if (in.hasToken(JsonToken.VALUE_NUMBER_FLOAT)) {
        out.writeNumber(in.getDecimalValue());
      } else {
        out.copyCurrentEvent(in);
      }
    } while (!out.streamWriteContext().inRoot() && in.nextToken() != null);
    out.close();
    return new JacksonBridge(TextNode.valueOf(text.toString()));
  }
}
