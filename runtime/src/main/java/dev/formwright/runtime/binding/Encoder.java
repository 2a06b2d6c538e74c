package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Presence;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.json.Numbers;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Receives the parts of a value in order, and makes text or a tree of them. */
@InternalApi
public abstract class Encoder {
  // The names written so far in each open record, with a null between records.
  private @Nullable String[] names = new String[32];
  private int nameCount;

  Encoder() {}

  abstract void open(boolean object);

  abstract void close(boolean object);

  abstract void name(String name);

  abstract void number(BigDecimal value);

  /** Writes {@code true}, {@code false} or {@code null}. */
  abstract void literal(@Nullable Boolean value);

  public abstract void value(String value);

  public abstract void value(long value);

  /** Writes any value that a generated component can hold. */
  public final void value(@Nullable Object value) {
    if (value instanceof String text) {
      value(text);
    } else if (value instanceof Long integer) {
      value(integer.longValue());
    } else if (value == null || value instanceof Boolean) {
      literal((Boolean) value);
    } else if (value instanceof BigDecimal decimal) {
      number(decimal);
    } else if (value instanceof JsonNode tree) {
      tree(tree);
    } else if (value instanceof Presence<?> presence) {
      value(presence.orNull());
    } else if (value instanceof LocalDate || value instanceof URI || value instanceof UUID) {
      value(value.toString());
    } else if (value instanceof OffsetDateTime dateTime) {
      value(DateTimeFormatter.ISO_OFFSET_DATE_TIME.format(dateTime));
    } else if (value instanceof Integer integer) {
      value(integer.longValue());
    } else if (value instanceof BigInteger integer) {
      number(new BigDecimal(integer));
    } else if (value instanceof List<?> items) {
      open(false);
      items(items);
      close(false);
    } else if (value instanceof Map<?, ?> members) {
      object(members.entrySet(), FrozenMap.nullsOf(members));
    } else {
      ((JsonWritable) value).writeTo(this);
    }
  }

  public final void beginObject() {
    remember(null);
    open(true);
  }

  public final void endObject() {
    do {
      nameCount--;
    } while (names[nameCount] != null);
    close(true);
  }

  /** Writes a member, unless it is absent. */
  public final void member(String name, @Nullable Object value) {
    if (value != null && !(value instanceof Presence<?> presence && presence.isAbsent())) {
      nullableMember(name, value);
    }
  }

  /** Writes a member, unless it is absent. */
  public final void member(String name, @Nullable JsonWritable value) {
    if (value != null) {
      remember(name);
      name(name);
      value.writeTo(this);
    }
  }

  /** Writes a member for which Java's null stands for JSON's. */
  public final void nullableMember(String name, @Nullable Object value) {
    remember(name);
    name(name);
    value(value);
  }

  /** Writes the members that have no component of their own. */
  public final void members(Map<?, ?> members) {
    nullMembers(FrozenMap.nullsOf(members));
    if (members.isEmpty()) {
      return;
    }
    for (int i = nameCount - 1; names[i] != null; i--) {
      if (members.containsKey(names[i])) {
        throw new IllegalStateException("The property \"" + names[i] + "\" has two values.");
      }
    }
    for (Map.Entry<?, ?> member : members.entrySet()) {
      nullableMember((String) member.getKey(), member.getValue());
    }
  }

  /** Writes the leading items that are there, then the others. */
  public final void tuple(List<? extends @Nullable Object> rest, @Nullable Object... leading) {
    open(false);
    boolean ended = false;
    for (Object item : leading) {
      if (item == null || (item instanceof Presence<?> presence && presence.isAbsent())) {
        ended = true;
      } else {
        requireNoGap(ended);
        value(item);
      }
    }
    requireNoGap(ended && !rest.isEmpty());
    items(rest);
    close(false);
  }

  private static void requireNoGap(boolean gap) {
    if (gap) {
      throw new IllegalStateException("A tuple has an item after one that is absent.");
    }
  }

  private void items(Iterable<? extends @Nullable Object> items) {
    for (Object item : items) {
      value(item);
    }
  }

  private void object(Set<? extends Map.Entry<?, ?>> members, List<String> nulls) {
    open(true);
    for (Map.Entry<?, ?> member : members) {
      name((String) member.getKey());
      value(member.getValue());
    }
    nullMembers(nulls);
    close(true);
  }

  private void nullMembers(List<String> nulls) {
    for (int i = 0; i < nulls.size(); i++) {
      name(nulls.get(i));
      literal(null);
    }
  }

  private void tree(JsonNode tree) {
    if (tree.isObject()) {
      object(tree.properties(), List.of());
    } else if (tree.isArray()) {
      open(false);
      items(tree);
      close(false);
    } else if (tree.isTextual()) {
      value(tree.textValue());
    } else if (tree.isInt() || tree.isLong()) {
      value(tree.longValue());
    } else if (Numbers.isNumber(tree)) {
      number(Numbers.decimal(tree));
    } else if (tree.isBoolean() || tree.isNull()) {
      literal(tree.isNull() ? null : tree.booleanValue());
    } else {
      throw new IllegalArgumentException("JSON has no value " + tree + ".");
    }
  }

  private void remember(@Nullable String name) {
    if (nameCount == names.length) {
      names = Arrays.copyOf(names, nameCount * 2);
    }
    names[nameCount++] = name;
  }
}
