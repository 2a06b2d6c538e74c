package dev.formwright.runtime.limit;

import java.util.Arrays;
import java.util.Objects;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** A value for each {@link Limit}. Immutable. */
public final class Limits {
  private static final Limits DEFAULTS = new Limits(defaultValues());

  private final int[] values;

  private Limits(int[] values) {
    this.values = values;
  }

  public static Limits defaults() {
    return DEFAULTS;
  }

  /** Every limit at its highest, for input that has been held to limits before. */
  public static Limits none() {
    int[] highest = new int[DEFAULTS.values.length];
    Arrays.fill(highest, Integer.MAX_VALUE);
    return new Limits(highest);
  }

  @SuppressWarnings("EnumOrdinal") // Read on hot paths, where a map would box.
  public int get(Limit limit) {
    return values[Objects.requireNonNull(limit, "limit").ordinal()];
  }

  /** A copy with one limit changed. */
  @SuppressWarnings("EnumOrdinal")
  public Limits with(Limit limit, int value) {
    Objects.requireNonNull(limit, "limit");
    if (value < 1) {
      throw new IllegalArgumentException("The limit " + limit.key() + " must be 1 or more.");
    }
    int[] changed = values.clone();
    changed[limit.ordinal()] = value;
    return new Limits(changed);
  }

  /** Throws {@link LimitExceededException} if the amount is past the limit. */
  public void check(Limit limit, long amount) {
    if (amount > get(limit)) {
      throw new LimitExceededException(limit, get(limit));
    }
  }

  private static int[] defaultValues() {
    Limit[] limits = Limit.values();
    int[] values = new int[limits.length];
    for (int i = 0; i < limits.length; i++) {
      values[i] = limits[i].defaultValue();
    }
    return values;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Limits limits && Arrays.equals(values, limits.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "Limits[", "]");
    for (Limit limit : Limit.values()) {
      text.add(limit.key() + "=" + get(limit));
    }
    return text.toString();
  }
}
