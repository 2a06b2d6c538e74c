package dev.formwright.processor.fetch;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import com.fasterxml.jackson.core.json.JsonReadFeature;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.io.IOException;

/**
 * Lays JSON out with one value to a line, so that diffs and line numbers mean something. It copies
 * tokens, since a tree would respell numbers such as {@code 1e3} and {@code -0}.
 */
final class Reindenting {
  /** Without limits of its own, as the text has been read under the user's. */
  private static final JsonFactory FACTORY =
      JsonFactory.builder()
          .enable(JsonReadFeature.ALLOW_JAVA_COMMENTS, JsonReadFeature.ALLOW_TRAILING_COMMA)
          .streamReadConstraints(
              StreamReadConstraints.builder()
                  .maxNestingDepth(Integer.MAX_VALUE)
                  .maxNumberLength(Integer.MAX_VALUE)
                  .maxStringLength(Integer.MAX_VALUE)
                  .maxNameLength(Integer.MAX_VALUE)
                  .build())
          .build();

  private Reindenting() {}

  /** The value at a pointer that exists. Stops early once the text is longer than allowed. */
  static String of(byte[] json, String pointer, int mostCharacters) throws IOException {
    try (JsonParser parser = FACTORY.createParser(json)) {
      JsonToken token = parser.nextToken();
      while (token != null
          && (token == JsonToken.FIELD_NAME
              || !parser.getParsingContext().pathAsPointer().toString().equals(pointer))) {
        token = parser.nextToken();
      }
      return copy(parser, mostCharacters);
    }
  }

  private static String copy(JsonParser parser, int mostCharacters) throws IOException {
    StringBuilder text = new StringBuilder();
    JsonToken previous = JsonToken.FIELD_NAME;
    int depth = 0;
    for (JsonToken token = parser.currentToken(); token != null; token = parser.nextToken()) {
      depth -= token.isStructEnd() ? 1 : 0;
      boolean empty = previous.isStructStart() && token.isStructEnd();
      if (previous != JsonToken.FIELD_NAME && !empty) {
        text.append(previous.isStructStart() || token.isStructEnd() ? "\n" : ",\n");
        text.append("  ".repeat(depth));
      }
      boolean quoted = token == JsonToken.FIELD_NAME || token == JsonToken.VALUE_STRING;
      text.append(quoted ? JsonWriter.write(TextNode.valueOf(parser.getText())) : parser.getText());
      text.append(token == JsonToken.FIELD_NAME ? ": " : "");
      depth += token.isStructStart() ? 1 : 0;
      if (depth == 0 || text.length() > mostCharacters) {
        break;
      }
      previous = token;
    }
    return text.append('\n').toString();
  }
}
