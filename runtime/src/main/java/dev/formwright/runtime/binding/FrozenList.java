package dev.formwright.runtime.binding;

import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** A list that nothing can change, down to its leaves, so that it never needs another copy. */
final class FrozenList<T> extends AbstractList<@Nullable T> implements RandomAccess {
  private final @Nullable Object[] items;

  /** Takes over the array, whose items have to be immutable. */
  FrozenList(@Nullable Object[] items) {
    this.items = items;
  }

  @Override
  @SuppressWarnings("unchecked") // Whoever fills the array knows the type.
  public @Nullable T get(int index) {
    return (T) items[index];
  }

  @Override
  public int size() {
    return items.length;
  }
}
