package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.JsonValues;
import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;

/** Finds the constant of an enum by its JSON value. */
@InternalApi
public final class OptionIndex<T> {
  /** Comparing with so few is quicker than hashing a text that was just read. */
  private static final int FEW = 6;

  private final Map<Object, T> byValue = new HashMap<>();
  private final T[] constants;
  private final Object[] keys;

  public OptionIndex(T[] constants, Function<T, Object> value) {
    this.constants = constants.clone();
    this.keys = new Object[constants.length];
    for (int i = 0; i < constants.length; i++) {
      keys[i] = key(value.apply(constants[i]));
      byValue.put(keys[i], constants[i]);
    }
  }

  /** Throws {@link IllegalArgumentException} if no constant has the value. */
  public T get(Object value) {
    if (keys.length <= FEW && value instanceof String text) {
      for (int i = 0; i < keys.length; i++) {
        if (text.equals(keys[i])) {
          return constants[i];
        }
      }
    }
    T constant = byValue.get(key(value));
    if (constant == null) {
      throw new IllegalArgumentException("The option \"" + value + "\" is not known.");
    }
    return constant;
  }

  static Object key(Object value) {
    if (value instanceof JsonNode tree) {
      return JsonValues.canonical(tree);
    }
    return value instanceof BigDecimal number ? number.stripTrailingZeros() : value;
  }
}
