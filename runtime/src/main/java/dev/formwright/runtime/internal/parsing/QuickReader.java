package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Reads ordinary UTF-8 payloads faster than Jackson's parser can. It explains nothing: it gives
 * null for whatever is wrong or unusual, and the careful pass decides.
 */
final class QuickReader {
  /** Reading recurses, so its depth must not follow a limit that the application raises. */
  private static final int DEEPEST = 64;

  private static final int MANY_VALUES = 50_000;
  private static final int BYTES_PER_SLOT = 12;
  private static final int MOST_ROOT_SLOTS = 64;

  private final QuickTokens tokens;
  private final Limits limits;
  private final int rootCapacity;
  private int values;

  private QuickReader(byte[] bytes, Limits limits) {
    this.tokens = new QuickTokens(bytes);
    this.limits = limits;
    // A root is usually as wide as the payload is long.
    this.rootCapacity = Math.min(MOST_ROOT_SLOTS, bytes.length / BYTES_PER_SLOT);
  }

  static @Nullable JsonNode read(byte[] bytes, Limits limits) {
    QuickReader reader = new QuickReader(bytes, limits);
    try {
      JsonNode value = reader.value(Math.min(DEEPEST, limits.get(Limit.NESTING)));
      return reader.tokens.isAtEnd() ? value : null;
    } catch (LimitExceededException toldAfterAnyEarlierFault) {
      return null;
    }
  }

  static @Nullable JsonNode read(String text, Limits limits) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    // Encoding turns half a surrogate pair into a question mark.
    return new String(bytes, StandardCharsets.UTF_8).equals(text) ? read(bytes, limits) : null;
  }

  private @Nullable JsonNode value(int levelsLeft) {
    limits.check(Limit.VALUES, ++values);
    int first = tokens.next();
    if (first == '"') {
      String text = tokens.text();
      return text == null ? null : new TextNode(text);
    }
    return switch (first) {
      case '{' -> levelsLeft == 0 ? null : object(levelsLeft - 1);
      case '[' -> levelsLeft == 0 ? null : array(levelsLeft - 1);
      case 't' -> tokens.literal("true", BooleanNode.TRUE);
      case 'f' -> tokens.literal("false", BooleanNode.FALSE);
      case 'n' -> tokens.literal("null", NullNode.instance);
      default -> tokens.number(limits);
    };
  }

  private @Nullable JsonNode object(int levelsLeft) {
    // In a very large payload, memory matters more than resizing.
    Map<String, JsonNode> members =
        new LinkedHashMap<>(values == 1 ? rootCapacity : values < MANY_VALUES ? 16 : 2);
    if (tokens.skip('{') && !tokens.skip('}')) {
      do {
        String name = tokens.name();
        if (name == null || !tokens.skip(':')) {
          return null;
        }
        JsonNode member = value(levelsLeft);
        if (member == null || members.put(name, member) != null) {
          return null;
        }
      } while (tokens.skip(','));
      if (!tokens.skip('}')) {
        return null;
      }
    }
    return new ObjectNode(JsonNodeFactory.instance, members);
  }

  private @Nullable JsonNode array(int levelsLeft) {
    List<JsonNode> items = new ArrayList<>(4);
    if (tokens.skip('[') && !tokens.skip(']')) {
      do {
        JsonNode item = value(levelsLeft);
        if (item == null) {
          return null;
        }
        items.add(item);
      } while (tokens.skip(','));
      if (!tokens.skip(']')) {
        return null;
      }
    }
    return new ArrayNode(JsonNodeFactory.instance, items);
  }
}
