package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.Numbers;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Deep, unmodifiable copies, which make records safe to share. */
@InternalApi
public final class Frozen {
  private Frozen() {}

  /** Copies the lists, maps and trees in a value. Everything else in it is immutable already. */
  public static <T> T copy(T value) {
    return isFrozen(value) ? value : copied(value);
  }

  private static boolean isFrozen(Object value) {
    if (value instanceof Presence<?> presence) {
      return !presence.hasValue() || isFrozen(presence.get());
    }
    return value instanceof FrozenList || value instanceof FrozenMap;
  }

  @SuppressWarnings("unchecked") // Each container is replaced by one of its own kind.
  private static <T> T copied(T value) {
    try {
      return (T)
          Objects.requireNonNull(
              replacing(value, leaf -> leaf instanceof JsonNode tree ? tree(tree) : leaf));
    } catch (StackOverflowError endless) {
      throw Refusals.tooDeep();
    }
  }

  public static <T> @Nullable T copyNullable(@Nullable T value) {
    return value == null ? null : copy(value);
  }

  /** A copy in which the values of an application's own class are replaced by their JSON. */
  public static <T> @Nullable Object withJsonFor(
      @Nullable Object value, Class<T> type, Function<T, JsonNode> toJson) {
    return replacing(value, leaf -> toJson.apply(type.cast(leaf)));
  }

  private static @Nullable Object replacing(@Nullable Object value, UnaryOperator<Object> leaves) {
    if (value instanceof List<?> items) {
      @Nullable Object[] copy = items.toArray();
      for (int i = 0; i < copy.length; i++) {
        copy[i] = replacing(copy[i], leaves);
      }
      return new FrozenList<>(copy);
    }
    if (value instanceof Map<?, ?> members) {
      Map<Object, @Nullable Object> copy = new LinkedHashMap<>();
      for (Map.Entry<?, ?> member : members.entrySet()) {
        copy.put(Objects.requireNonNull(member.getKey()), replacing(member.getValue(), leaves));
      }
      return new FrozenMap<Object, @Nullable Object>(copy, FrozenMap.nullsOf(members));
    }
    if (value instanceof Presence<?> presence && presence.hasValue()) {
      return Presence.of(Objects.requireNonNull(replacing(presence.get(), leaves)));
    }
    return value == null || value instanceof Presence ? value : leaves.apply(value);
  }

  private static JsonNode tree(JsonNode tree) {
    if (tree.isObject()) {
      Map<String, JsonNode> members = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> member : tree.properties()) {
        members.put(member.getKey(), tree(member.getValue()));
      }
      return new ObjectNode(JsonNodeFactory.instance, Collections.unmodifiableMap(members));
    }
    if (tree.isArray()) {
      List<JsonNode> items = new ArrayList<>(tree.size());
      for (JsonNode item : tree) {
        items.add(tree(item));
      }
      return new ArrayNode(JsonNodeFactory.instance, Collections.unmodifiableList(items));
    }
    return scalar(tree);
  }

  /** One kind of node for each number, so that equal JSON gives equal records. */
  static JsonNode scalar(JsonNode scalar) {
    return !scalar.isInt() && Numbers.isNumber(scalar)
        ? TreeEncoder.node(Numbers.decimal(scalar))
        : scalar;
  }
}
