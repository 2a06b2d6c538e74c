package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.JsonValues;
import java.math.BigDecimal;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A record's components, compared as JSON compares them: {@code 25} equals {@code 25.0}. The record
 * itself keeps each number as it was written.
 */
@InternalApi
public final class EqualityKey {
  private final List<@Nullable Object> components;

  /** Takes the values of all components, in their order. */
  public EqualityKey(@Nullable Object... components) {
    this.components = Arrays.asList(components);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof EqualityKey key && equal(components, key.components);
  }

  @Override
  public int hashCode() {
    return hash(components);
  }

  private static boolean equal(@Nullable Object left, @Nullable Object right) {
    if (left instanceof BigDecimal first && right instanceof BigDecimal second) {
      return first.compareTo(second) == 0;
    } else if (left instanceof JsonNode first && right instanceof JsonNode second) {
      return JsonValues.equal(first, second);
    } else if (left instanceof Presence<?> first && right instanceof Presence<?> second) {
      return first.isAbsent() == second.isAbsent() && equal(first.orNull(), second.orNull());
    } else if (left instanceof List<?> first && right instanceof List<?> second) {
      return equalItems(first, second);
    } else if (left instanceof Map<?, ?> first && right instanceof Map<?, ?> second) {
      return equalMembers(first, second);
    }
    return Objects.equals(left, right);
  }

  private static boolean equalItems(List<?> left, List<?> right) {
    boolean equal = left.size() == right.size();
    for (int i = 0; equal && i < left.size(); i++) {
      equal = equal(left.get(i), right.get(i));
    }
    return equal;
  }

  private static boolean equalMembers(Map<?, ?> left, Map<?, ?> right) {
    for (Map.Entry<?, ?> member : left.entrySet()) {
      if (!right.containsKey(member.getKey())
          || !equal(member.getValue(), right.get(member.getKey()))) {
        return false;
      }
    }
    return left.size() == right.size();
  }

  private static int hash(@Nullable Object value) {
    int hash = 1;
    if (value instanceof BigDecimal number) {
      hash = number.stripTrailingZeros().hashCode();
    } else if (value instanceof JsonNode tree) {
      hash = Long.hashCode(JsonValues.hash(tree));
    } else if (value instanceof Presence<?> presence) {
      hash = hash(presence.orNull());
    } else if (value instanceof List<?> items) {
      for (Object item : items) {
        hash = 31 * hash + hash(item);
      }
    } else if (value instanceof Map<?, ?> members) {
      for (Map.Entry<?, ?> member : members.entrySet()) {
        hash += member.getKey().hashCode() ^ hash(member.getValue());
      }
    } else {
      hash = Objects.hashCode(value);
    }
    return hash;
  }
}
