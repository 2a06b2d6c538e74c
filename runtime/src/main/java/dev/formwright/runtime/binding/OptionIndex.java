package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Finds the constant of an enum by its JSON value. */
public final class OptionIndex<T> {
  private final Map<Object, T> byValue = new HashMap<>();

  public OptionIndex(T[] constants, Function<T, Object> value) {
    for (T constant : constants) {
      byValue.put(key(value.apply(constant)), constant);
    }
  }

  /** Throws {@link IllegalArgumentException} if no constant has the value. */
  public T get(Object value) {
    T constant = byValue.get(key(value));
    if (constant == null) {
      throw new IllegalArgumentException("The option \"" + value + "\" is not known.");
    }
    return constant;
  }

  private static Object key(Object value) {
    if (value instanceof JsonNode tree) {
      return JsonValues.canonical(tree);
    }
    return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
  }
}
