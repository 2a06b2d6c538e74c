package dev.formwright.runtime.internal.parsing;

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

/**
 * Reads strict JSON with exact numbers. Throws {@link MalformedJsonException} for anything else,
 * and {@code LimitExceededException} past a limit.
 *
 * <p>{@link QuickReader} takes ordinary payloads. What it cannot read goes through a careful pass,
 * which knows every encoding and counts columns in characters.
 */
public final class PayloadReader {
  private PayloadReader() {}

  /** Reads UTF-8, UTF-16 or UTF-32, with or without a byte-order mark. */
  public static JsonNode read(byte[] content, Limits limits) {
    limits.check(Limit.SIZE, content.length);
    try {
      JsonNode value = QuickReader.read(content, limits);
      return value != null ? value : carefully(Encodings.decode(content), limits);
    } catch (ReadFailure fault) {
      throw new MalformedJsonException(fault);
    }
  }

  public static JsonNode read(String content, Limits limits) {
    limits.check(Limit.SIZE, content.length());
    try {
      JsonNode value = QuickReader.read(content, limits);
      return value != null ? value : carefully(Encodings.decode(content), limits);
    } catch (ReadFailure fault) {
      throw new MalformedJsonException(fault);
    }
  }

  static JsonNode carefully(char[] text, Limits limits) {
    try (JsonParser parser = JsonTokens.unlimitedFactory().build().createParser(text)) {
      try {
        if (parser.nextToken() == null) {
          throw new ReadFailure("empty-file", "The text is empty.", 1, 1);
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
  private static JsonNode tree(JsonParser parser, Limits limits, Cursor cursor) throws IOException {
    JsonNode root = start(parser.currentToken(), parser, limits);
    if (!root.isContainerNode()) {
      return root;
    }
    Deque<JsonNode> enclosing = new ArrayDeque<>(4);
    JsonNode open = root;
    for (int values = 1; open != null; ) {
      String name = open instanceof ObjectNode ? parser.nextFieldName() : null;
      if (name != null && open.has(name)) {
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
      JsonNode value = start(token, parser, limits);
      if (name == null) {
        ((ArrayNode) open).add(value);
      } else {
        ((ObjectNode) open).set(name, value);
      }
      if (token.isStructStart()) {
        enclosing.push(open);
        limits.check(Limit.NESTING, enclosing.size() + 1L);
        open = value;
      }
    }
    return root;
  }

  private static JsonNode start(JsonToken token, JsonParser parser, Limits limits)
      throws IOException {
    if (token == JsonToken.START_OBJECT) {
      // Small, since a very large payload has to fit in memory.
      return new ObjectNode(JsonNodeFactory.instance, new LinkedHashMap<>(2));
    }
    return token == JsonToken.START_ARRAY
        ? new ArrayNode(JsonNodeFactory.instance)
        : JsonTokens.scalar(token, parser, limits);
  }
}
