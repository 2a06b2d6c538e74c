package dev.formwright.runtime.binding;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A map that nothing can change, down to its leaves, so that it never needs another copy. */
final class FrozenMap<K, V extends @Nullable Object> extends AbstractMap<K, V> {
  private final Map<K, V> members;

  /** The members that a tolerant reading found to be null, which the map's type does not allow. */
  private final List<String> nulls;

  /** Takes over the map, whose values have to be immutable. */
  FrozenMap(Map<K, V> members) {
    this(members, List.of());
  }

  FrozenMap(Map<K, V> members, List<String> nulls) {
    this.members = Collections.unmodifiableMap(members);
    this.nulls = List.copyOf(nulls);
  }

  /** The names that a map has no entry for, but whose value in JSON is null. */
  static List<String> nullsOf(Map<?, ?> map) {
    return map instanceof FrozenMap<?, ?> frozen ? frozen.nulls : List.of();
  }

  @Override
  public Set<Entry<K, V>> entrySet() {
    return members.entrySet();
  }

  @Override
  public boolean containsKey(@Nullable Object key) {
    return members.containsKey(key);
  }

  @Override
  public @Nullable V get(@Nullable Object key) {
    return members.get(key);
  }

  @Override
  public int size() {
    return members.size();
  }
}
