package dev.formwright.runtime;

import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A property that may be absent, be {@code null} or have a value. A PATCH tells the three apart.
 */
public final class Presence<T> {
  private static final Presence<?> ABSENT = new Presence<>(null, true);
  private static final Presence<?> NULL = new Presence<>(null, false);

  private final @Nullable T value;
  private final boolean absent;

  private Presence(@Nullable T value, boolean absent) {
    this.value = value;
    this.absent = absent;
  }

  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Presence<T> absent() {
    return (Presence<T>) ABSENT;
  }

  /** The property is there, as JSON's {@code null}. */
  @SuppressWarnings("unchecked") // It holds no T.
  public static <T> Presence<T> ofNull() {
    return (Presence<T>) NULL;
  }

  public static <T> Presence<T> of(T value) {
    return new Presence<>(Objects.requireNonNull(value, "value"), false);
  }

  /** The value, with Java's null standing for JSON's. */
  public static <T> Presence<T> ofNullable(@Nullable T value) {
    return value == null ? ofNull() : of(value);
  }

  public boolean isAbsent() {
    return absent;
  }

  public boolean isNull() {
    return !absent && value == null;
  }

  public boolean hasValue() {
    return value != null;
  }

  /** The value. Throws {@link NoSuchElementException} if the property is absent or null. */
  public T get() {
    if (value == null) {
      throw new NoSuchElementException("The property is " + this + ".");
    }
    return value;
  }

  /** The value, for callers to whom absent and null are the same. */
  public Optional<T> toOptional() {
    return Optional.ofNullable(value);
  }

  /** The value, or the given one if the property is absent or null. */
  public T orElse(T other) {
    return value == null ? other : value;
  }

  /** The value, or Java's null if the property is absent or null. */
  public @Nullable T orNull() {
    return value;
  }

  /** Converts the value, if there is one. */
  public <U> Presence<U> map(Function<? super T, ? extends U> conversion) {
    Objects.requireNonNull(conversion, "conversion");
    if (value == null) {
      return absent ? absent() : ofNull();
    }
    return of(conversion.apply(value));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Presence<?> presence
        && absent == presence.absent
        && Objects.equals(value, presence.value);
  }

  @Override
  public int hashCode() {
    return absent ? -1 : Objects.hashCode(value);
  }

  @Override
  public String toString() {
    return absent ? "absent" : String.valueOf(value);
  }
}
