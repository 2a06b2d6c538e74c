package dev.formwright.processor.types;

import com.palantir.javapoet.ClassName;

/** The type of a component, of an item or of a map's values. */
public sealed interface JavaType {
  /** A type from the JDK or Jackson. */
  enum Plain implements JavaType {
    STRING,
    BOOLEAN,
    LONG,
    BIG_INTEGER,
    DECIMAL,
    DATE,
    DATE_TIME,
    URI,
    UUID,
    NULL,
    JSON
  }

  /** A generated type, by the key of its {@link Declaration}. */
  record Declared(String key) implements JavaType {}

  /** A class of the application's own. */
  record Existing(ClassName name) implements JavaType {}

  record ListOf(JavaType element, boolean nullable) implements JavaType {}

  record MapOf(JavaType element, boolean nullable) implements JavaType {}

  /** The type inside all lists and maps. */
  default JavaType leaf() {
    if (this instanceof ListOf list) {
      return list.element().leaf();
    }
    return this instanceof MapOf map ? map.element().leaf() : this;
  }
}
