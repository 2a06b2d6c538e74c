package dev.formwright.runtime.read;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Reads strict JSON with exact numbers. Throws {@link MalformedJsonException} for anything else,
 * and {@code LimitExceededException} past a limit.
 *
 * <p>A quick pass reads ordinary payloads. What it cannot read goes through a careful pass, which
 * knows every encoding and counts columns in characters.
 */
public final class PayloadReader {
  /** The quick pass keeps names between payloads, so it must not accept long ones. */
  private static final JsonFactory QUICK = JsonTokens.factory(512).build();

  private static final int MANY_VALUES = 50_000;

  private PayloadReader() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static JsonNode read(byte[] content, Limits limits) {
    limits.check(Limit.SIZE, content.length);
    try {
      JsonNode value = Encodings.suitsByteParser(content) ? quickly(content, limits) : null;
      return value != null ? value : carefully(Encodings.decode(content), limits);
    } catch (Fault fault) {
      throw new MalformedJsonException(fault);
    }
  }

  public static JsonNode read(String content, Limits limits) {
    limits.check(Limit.SIZE, content.length());
    try {
      JsonNode value = quickly(content, limits);
      return value != null ? value : carefully(Encodings.decode(content), limits);
    } catch (Fault fault) {
      throw new MalformedJsonException(fault);
    }
  }

  private static @Nullable JsonNode quickly(Object content, Limits limits) {
    try (JsonParser parser =
        content instanceof byte[] bytes
            ? QUICK.createParser(bytes)
            : QUICK.createParser((String) content)) {
      JsonNode value = parser.nextToken() == null ? null : tree(parser, limits, null);
      return parser.nextToken() == null ? value : null;
    } catch (IOException leftToTheCarefulPass) {
      return null;
    }
  }

  private static JsonNode carefully(char[] text, Limits limits) {
    try (JsonParser parser = JsonTokens.unlimitedFactory().build().createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new Fault("empty-file", "The text is empty.", 1, 1);
        }
        JsonNode value = tree(parser, limits, new Cursor(text));
        JsonSyntax.requireEnd(parser, text);
        return value;
      } catch (IOException failure) {
        throw JsonSyntax.explain(failure, parser, text);
      }
    } catch (IOException impossibleInMemory) {
      throw new UncheckedIOException(impossibleInMemory);
    }
  }

  /** Reads the value that starts at the current token, without recursion. */
  private static JsonNode tree(JsonParser parser, Limits limits, @Nullable Cursor cursor)
      throws IOException {
    JsonNode root = start(parser.currentToken(), parser, limits, 1);
    if (!root.isContainerNode()) {
      return root;
    }
    Deque<JsonNode> enclosing = new ArrayDeque<>(4);
    JsonNode open = root;
    for (int values = 1; open != null; ) {
      String name = open instanceof ObjectNode ? parser.nextFieldName() : null;
      if (name != null && cursor != null && open.has(name)) {
        long offset = parser.currentTokenLocation().getCharOffset();
        throw cursor.fault("duplicate-key", JsonSyntax.duplicate(name), offset);
      }
      JsonToken token =
          name == null && open instanceof ObjectNode ? JsonToken.END_OBJECT : parser.nextToken();
      if (token.isStructEnd()) {
        open = enclosing.poll();
        continue;
      }
      limits.check(Limit.VALUES, ++values);
      JsonNode value = start(token, parser, limits, values);
      if (name == null) {
        ((ArrayNode) open).add(value);
      } else if (((ObjectNode) open).replace(name, value) != null) {
        throw new JsonParseException(parser, "Duplicate key");
      }
      if (token.isStructStart()) {
        enclosing.push(open);
        limits.check(Limit.NESTING, enclosing.size() + 1L);
        open = value;
      }
    }
    return root;
  }

  private static JsonNode start(JsonToken token, JsonParser parser, Limits limits, int values)
      throws IOException {
    if (token == JsonToken.START_OBJECT) {
      // A root is usually wide. In a very large payload, memory matters more than resizing.
      int capacity = values == 1 ? 64 : values < MANY_VALUES ? 16 : 2;
      return new ObjectNode(JsonNodeFactory.instance, new LinkedHashMap<>(capacity));
    }
    return token == JsonToken.START_ARRAY
        ? new ArrayNode(JsonNodeFactory.instance)
        : JsonTokens.scalar(token, parser, limits);
  }
}
