package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import dev.formwright.runtime.internal.InternalApi;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Hands out the items of one array in order. */
@InternalApi
public final class Items {
  private final Decoder input;
  private final ArrayNode array;
  private final int level;
  private int index;

  Items(Decoder input, ArrayNode array, int level) {
    this.input = input;
    this.array = array;
    this.level = level;
  }

  /** Moves to the next item, if there is one. */
  public boolean next() {
    JsonNode item = array.get(index);
    if (item != null) {
      input.moveTo(level, index++, item);
    }
    return item != null;
  }

  /** Moves to an item that has to be there. */
  public Decoder required() {
    input.expect(next());
    return input;
  }

  /** The items that are left. */
  @SuppressWarnings("NullAway") // The list has nulls only on request.
  public <T> List<T> rest(Function<Decoder, T> reader) {
    return each(reader, false);
  }

  public <T> List<@Nullable T> restWithNulls(Function<Decoder, T> reader) {
    return each(reader, true);
  }

  /** The items that are left, in a tolerant reading. A strict one leaves them to be refused. */
  public List<JsonNode> tolerated() {
    return input.tolerance == null ? List.of() : rest(Decoder::json);
  }

  /** Passes on what was made of the items, provided that all went into it. */
  public <T> T complete(T result) {
    if (next()) {
      throw input.noPlace();
    }
    return result;
  }

  private <T> List<@Nullable T> each(Function<Decoder, T> reader, boolean nulls) {
    @Nullable Object[] read = new Object[array.size() - index];
    int count = 0;
    while (next()) {
      JsonNode item = input.peek();
      try {
        read[count] = nulls && item.isNull() ? null : reader.apply(input);
        count++;
      } catch (Misfit misfit) {
        if (!input.ignores(item)) {
          throw misfit;
        }
      }
    }
    return new FrozenList<>(count == read.length ? read : Arrays.copyOf(read, count));
  }
}
