package dev.formwright.processor.typemodel;

import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One component of a record.
 *
 * @param key identifies it from build to build
 * @param jsonName the property, or the index in a tuple; empty for a component that stands for none
 * @param nullable whether the JSON value may be {@code null}
 * @param defaultValue the schema's default, as JSON text
 * @param fixedValue the only possible value as JSON text, where a builder starts with it
 */
public record Component(
    String key,
    String name,
    String jsonName,
    JavaType type,
    boolean nullable,
    Set<Trait> traits,
    @Nullable String defaultValue,
    @Nullable String fixedValue,
    Notes notes) {
  /** How a component's property may come and go. */
  public enum Trait {
    REQUIRED,
    /** A valid value may be of another type. It is then kept among the record's other values. */
    LOOSE,
    /** The same holds for each value of this map. */
    LOOSE_VALUES,
    /** Required, but a tolerant reading keeps it among the other values if it breaks its format. */
    FORMATTED,
    /** A map or list that only a tolerant reading fills. */
    TOLERATED,
    /** Text that a builder also takes as a {@code UUID}. */
    UUID_TEXT,
    /** Text that a builder also takes as a {@code URI}. */
    URI_TEXT,
    /** A {@code Long} or {@code Boolean} that is never null, as its family may lack the value. */
    BOXED,
    /** The value may show a password or a {@code writeOnly} value. */
    SECRET,
    /** The value's own type has a secret inside, which it keeps out of its {@code toString()}. */
    HOLDS_SECRET
  }

  static Component always(
      String owner, String name, JavaType type, boolean nullable, String title) {
    return new Component(
        owner + "@" + name,
        name,
        "",
        type,
        nullable,
        Set.of(Trait.REQUIRED),
        null,
        null,
        Notes.of(title));
  }

  Component withTraits(Set<Trait> others) {
    return new Component(
        key,
        name,
        jsonName,
        type,
        nullable,
        Collections.unmodifiableSet(others),
        defaultValue,
        fixedValue,
        notes);
  }

  Component withType(JavaType other) {
    return new Component(
        key, name, jsonName, other, nullable, traits, defaultValue, fixedValue, notes);
  }

  Component with(Trait trait) {
    Set<Trait> more = EnumSet.of(trait);
    more.addAll(traits);
    return withTraits(more);
  }

  public boolean is(Trait trait) {
    return traits.contains(trait);
  }

  /** Whether the value's JSON may have a secret in it. */
  public boolean mayShowSecret() {
    return is(Trait.SECRET) || is(Trait.HOLDS_SECRET);
  }

  /** Whether every record has a value for this component, be it JSON's null. */
  public boolean isAlwaysSet() {
    return is(Trait.REQUIRED) && !is(Trait.LOOSE) && !is(Trait.FORMATTED);
  }

  /** Whether every valid object has a value for it other than JSON's null. */
  public boolean isCertain() {
    return isAlwaysSet() && !nullable;
  }

  public boolean isPrimitive() {
    return isCertain()
        && !is(Trait.BOXED)
        && (type == JavaType.Plain.INT
            || type == JavaType.Plain.LONG
            || type == JavaType.Plain.BOOLEAN);
  }

  /** Whether it takes a {@code Presence} to tell absent from null. */
  public boolean isThreeState() {
    return nullable && !isAlwaysSet();
  }
}
