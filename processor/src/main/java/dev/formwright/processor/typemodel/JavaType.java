package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.net.URI;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.UUID;

/** The type of a component, of an item or of a map's values. */
public sealed interface JavaType {
  /** A type from the JDK or Jackson. */
  enum Plain implements JavaType {
    STRING,
    BOOLEAN,
    INT,
    LONG,
    BIG_INTEGER,
    DECIMAL,
    DATE,
    DATE_TIME,
    URI,
    UUID,
    NULL,
    JSON;

    public TypeName typeName() {
      return TypeName.get(
          switch (this) {
            case STRING -> String.class;
            case BOOLEAN -> boolean.class;
            case INT -> int.class;
            case LONG -> long.class;
            case BIG_INTEGER -> BigInteger.class;
            case DECIMAL -> BigDecimal.class;
            case DATE -> LocalDate.class;
            case DATE_TIME -> OffsetDateTime.class;
            case URI -> java.net.URI.class;
            case UUID -> java.util.UUID.class;
            case NULL -> NullNode.class;
            case JSON -> JsonNode.class;
          });
    }
  }

  /** A generated type, by the key of its {@link Declaration}. */
  record Declared(String key) implements JavaType {}

  /** A class of the application's own. */
  record Existing(ClassName name) implements JavaType {}

  record ListOf(JavaType element, boolean nullable) implements JavaType {}

  record MapOf(JavaType element, boolean nullable) implements JavaType {}

  /** The same lists and maps around another type. */
  default JavaType withLeaf(JavaType leaf) {
    if (this instanceof ListOf list) {
      return new ListOf(list.element().withLeaf(leaf), list.nullable());
    }
    return this instanceof MapOf map
        ? new MapOf(map.element().withLeaf(leaf), map.nullable())
        : leaf;
  }

  /** Whether it holds only text of one format, as a {@code LocalDate} does. */
  default boolean isFormatted() {
    return leaf() == Plain.DATE || leaf() == Plain.DATE_TIME || leaf() == Plain.UUID;
  }

  /** The type inside all lists and maps. */
  default JavaType leaf() {
    if (this instanceof ListOf list) {
      return list.element().leaf();
    }
    return this instanceof MapOf map ? map.element().leaf() : this;
  }
}
