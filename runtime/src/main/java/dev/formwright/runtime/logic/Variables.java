package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The operators that read the data: {@code var}, {@code missing} and {@code missing_some}. */
public final class Variables {
  private static final int LONGEST_INDEX = 9;

  private Variables() {}

  /** What {@code var} gives in a form for a name without dots. */
  public static JsonNode inForm(JsonNode scope, String name) {
    JsonNode value = member(scope, name, scope);
    return value instanceof MissingNode ? NullNode.getInstance() : value;
  }

  /** What {@code var} gives in a form for a path that is already split at its dots. */
  public static JsonNode inForm(JsonNode scope, String... path) {
    JsonNode value = scope;
    for (String step : path) {
      value = member(value, step, scope);
    }
    return value instanceof MissingNode ? NullNode.getInstance() : value;
  }

  private static List<String> path(JsonNode key) {
    return Js.isNullish(key) || "".equals(key.textValue())
        ? List.of()
        : Arrays.asList(Js.text(key).split("\\.", -1));
  }

  static JsonNode read(Run run, JsonNode data, JsonNode key, JsonNode fallback) {
    run.budget.write(key, 1);
    return read(data, path(key), fallback, run.form);
  }

  static JsonNode read(
      JsonNode data, List<String> path, JsonNode fallback, @Nullable JsonNode form) {
    JsonNode value = data;
    for (int i = 0; i < path.size(); i++) {
      value = member(value, path.get(i), form);
      if (value.isMissingNode()) {
        return fallback.isMissingNode() ? NullNode.getInstance() : fallback;
      }
    }
    return value;
  }

  /** JavaScript's {@code owner[name]}, without what objects inherit. */
  @SuppressWarnings("ReferenceEquality") // Only the scope itself, not an object that equals it.
  static JsonNode member(JsonNode owner, String name, @Nullable JsonNode form) {
    if (owner instanceof ObjectNode) {
      JsonNode value = owner.path(name);
      return owner == form && value instanceof NullNode ? Js.NAN : value;
    }
    if (!owner.isArray() && !owner.isTextual()) {
      return Js.UNDEFINED;
    }
    int length = owner.isArray() ? owner.size() : owner.textValue().length();
    if (name.equals("length")) {
      return IntNode.valueOf(length);
    }
    int index = index(name);
    if (index < 0 || index >= length) {
      return Js.UNDEFINED;
    }
    return owner.isArray()
        ? owner.get(index)
        : TextNode.valueOf(owner.textValue().substring(index, index + 1));
  }

  static JsonNode missing(Run run, JsonNode data, Iterable<JsonNode> arguments) {
    Iterator<JsonNode> rest = arguments.iterator();
    JsonNode first = rest.hasNext() ? rest.next() : Js.UNDEFINED;
    ArrayNode missing = JsonNodeFactory.instance.arrayNode();
    for (JsonNode key : first.isArray() ? first : arguments) {
      run.budget.spend(1);
      JsonNode value =
          key.isArray()
              ? read(run, data, key.path(0), key.path(1))
              : read(run, data, key, Js.UNDEFINED);
      if (value.isNull() || "".equals(value.textValue())) {
        missing.add(key);
      }
    }
    return missing;
  }

  static JsonNode missingSome(Run run, JsonNode data, JsonNode needed, JsonNode keys) {
    if (Js.isNullish(keys)) {
      throw new IllegalArgumentException("Its second argument must be a list of names.");
    }
    JsonNode missing = missing(run, data, keys.isArray() ? keys : List.of(keys));
    JsonNode length = member(keys, "length", run.form);
    run.budget.coerce(length);
    run.budget.coerce(needed);
    boolean enough = Js.number(length) - missing.size() >= Js.number(needed);
    return enough ? JsonNodeFactory.instance.arrayNode() : missing;
  }

  /** The index that a name spells in the one way JavaScript accepts, or -1. */
  private static int index(String name) {
    if (name.isEmpty()
        || name.length() > LONGEST_INDEX
        || (name.length() > 1 && name.charAt(0) == '0')) {
      return -1;
    }
    return NumberText.digits(name, 0) == name.length() ? Integer.parseInt(name) : -1;
  }
}
