package dev.formwright.processor.typemodel;

import org.jspecify.annotations.Nullable;

/**
 * A property that all cases of a union, or all members of a family, have.
 *
 * @param name what each of them calls it
 * @param accessor the method of the interface
 * @param setter what every member's builder takes, if this is a family and they agree
 * @param filler the builder's method that fills the members' differing records, if it has one
 * @param remover the builder's method that makes it absent, if it is optional in all of a family
 */
public record SharedProperty(
    String name,
    Access access,
    Component accessor,
    @Nullable Component setter,
    @Nullable String filler,
    @Nullable String remover) {
  /** How the interface gives the value. */
  public enum Access {
    /** Through the accessor that the records have anyway. */
    DIRECT(""),
    /** Through one more, since they have one type but differ in how they say that it is missing. */
    OR_NULL("OrNull"),
    /** Through one more that gives plain text or a decimal, since their types differ. */
    VALUE("Value");

    private final String suffix;

    Access(String suffix) {
      this.suffix = suffix;
    }

    String accessorFor(String property) {
      return property + suffix;
    }
  }
}
