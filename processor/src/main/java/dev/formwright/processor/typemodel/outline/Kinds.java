package dev.formwright.processor.typemodel.outline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonType;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A set of the kinds of JSON value. Whole numbers and fractions count apart. */
public record Kinds(int bits) {
  public static final Kinds NONE = new Kinds(0);
  public static final Kinds NULL = new Kinds(1);
  public static final Kinds BOOLEAN = new Kinds(2);
  public static final Kinds INTEGER = new Kinds(4);
  public static final Kinds NUMBER = new Kinds(4 | 8);
  public static final Kinds STRING = new Kinds(16);
  public static final Kinds ARRAY = new Kinds(32);
  public static final Kinds OBJECT = new Kinds(64);
  public static final Kinds ALL = new Kinds(127);

  private static final Kinds FRACTION = new Kinds(8);

  static Kinds of(JsonType type) {
    return switch (type) {
      case NULL -> NULL;
      case BOOLEAN -> BOOLEAN;
      case INTEGER -> INTEGER;
      case NUMBER -> NUMBER;
      case STRING -> STRING;
      case ARRAY -> ARRAY;
      case OBJECT -> OBJECT;
    };
  }

  public static Kinds of(JsonNode value) {
    for (JsonType type : JsonType.values()) {
      if (type.matches(value)) {
        return type == JsonType.NUMBER ? FRACTION : of(type);
      }
    }
    return NONE;
  }

  public Kinds and(Kinds other) {
    return new Kinds(bits & other.bits);
  }

  public Kinds or(Kinds other) {
    return new Kinds(bits | other.bits);
  }

  public Kinds withoutNull() {
    return new Kinds(bits & ~NULL.bits);
  }

  public boolean isEmpty() {
    return bits == 0;
  }

  public boolean meets(Kinds other) {
    return (bits & other.bits) != 0;
  }

  public boolean isWithin(Kinds other) {
    return !isEmpty() && (bits & ~other.bits) == 0;
  }

  /** The parts that need a Java type each. Null is none of them. */
  public List<Kinds> families() {
    return Stream.of(STRING, NUMBER, BOOLEAN, ARRAY, OBJECT)
        .filter(this::meets)
        .map(this::and)
        .toList();
  }

  /** Whether these need more than one Java type. */
  public boolean isMixed() {
    int rest = withoutNull().bits;
    return Integer.bitCount(rest) > 1 && rest != NUMBER.bits;
  }

  boolean isOneScalar() {
    return !withoutNull().isEmpty() && !isMixed() && !meets(ARRAY.or(OBJECT));
  }

  // A record's own equals and hashCode go through method handles, which are slow in a cold JVM.
  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Kinds kinds && bits == kinds.bits;
  }

  @Override
  public int hashCode() {
    return bits;
  }
}
