package dev.formwright.runtime.internal.rules.library;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.rules.LazyOperator;
import dev.formwright.runtime.internal.rules.RuleNumbers;
import io.github.jamsesso.jsonlogic.utils.ArrayLike;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Converts between JSON and json-logic-java's values: maps, lists, doubles, strings and booleans.
 */
record LibraryValues(LazyOperator.Host host) {

  @Nullable Object toJava(JsonNode value) {
    return toJava(value, 1);
  }

  JsonNode toJson(@Nullable Object value) {
    return toJson(value, 1);
  }

  private @Nullable Object toJava(JsonNode value, int depth) {
    if (value.isObject()) {
      return new ObjectView(value, this);
    } else if (value.isArray()) {
      host.enter(depth, value.size());
      List<@Nullable Object> items = new ArrayList<>(value.size());
      value.forEach(item -> items.add(toJava(item, depth + 1)));
      return items;
    } else if (value instanceof POJONode opaque) {
      return opaque.getPojo();
    } else if (value.isNumber()) {
      return value.doubleValue();
    } else if (value.isBoolean()) {
      return value.booleanValue();
    }
    return value.textValue();
  }

  private JsonNode toJson(@Nullable Object value, int depth) {
    if (value == null) {
      return NullNode.getInstance();
    } else if (value instanceof ObjectView view) {
      return view.object;
    } else if (value instanceof JsonNode json) {
      return json;
    } else if (value instanceof Number number) {
      return RuleNumbers.of(number.doubleValue());
    } else if (value instanceof Boolean truth) {
      return BooleanNode.valueOf(truth);
    } else if (value instanceof CharSequence text) {
      return TextNode.valueOf(text.toString());
    } else if (value instanceof Map<?, ?> members) {
      host.enter(depth, members.size());
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      members.forEach(
          (name, member) -> object.set(String.valueOf(name), toJson(member, depth + 1)));
      return object;
    } else if (ArrayLike.isEligible(value)) {
      List<Object> items = new ArrayLike(value);
      host.enter(depth, items.size());
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      items.forEach(item -> list.add(toJson(item, depth + 1)));
      return list;
    }
    return new LazyOperator.Opaque(value);
  }

  /**
   * Every call is handed the whole payload and most never look at it, so it is not copied. A view
   * that comes back is the same object again, whose nulls a form reads as NaN.
   */
  private static final class ObjectView extends AbstractMap<String, @Nullable Object> {
    private final JsonNode object;
    private final LibraryValues values;

    ObjectView(JsonNode object, LibraryValues values) {
      this.object = object;
      this.values = values;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return key instanceof String name && object.has(name);
    }

    @Override
    public @Nullable Object get(@Nullable Object key) {
      return key instanceof String name ? values.toJava(object.path(name)) : null;
    }

    @Override
    public Set<Entry<String, @Nullable Object>> entrySet() {
      values.host.enter(1, object.size());
      Map<String, @Nullable Object> members = new LinkedHashMap<>();
      object.fieldNames().forEachRemaining(name -> members.put(name, get(name)));
      return Collections.<String, @Nullable Object>unmodifiableMap(members).entrySet();
    }
  }
}
