package dev.formwright.processor.typemodel.naming;

import java.util.Set;

/** The names that generated code needs for itself. */
public final class Reserved {
  /** Nested types keep clear of the classes that generated code names, and of its own. */
  public static final Set<String> TYPES =
      words(
          """
          BigDecimal BigInteger Boolean Builder Computation ComputedValues Consumer Decoder Deprecated
          Encoder Enum Frozen Generated Items JacksonInput JsonCreator JsonNode JsonWritable List LocalDate Long Map Members
          NullMarked NullNode Nullable Object Objects OffsetDateTime OptionIndex Override PartialObject
          Payloads Presence Record Rule Stages String StringJoiner SuppressWarnings URI UUID ValidationException
          ValidationOptions var yield record sealed permits
          """);

  /** The members that {@link Object} and generated records and builders have of their own. */
  public static final Set<String> MEMBERS =
      words(
          """
          additionalProperties additionalProperty build builder clone computedValues equals finalize
          fromJson getClass hashCode notify notifyAll otherValues toBuilder toJackson toJson toJsonBytes
          toJsonString toString wait withDefaults withForcedValues without withoutHiddenValues
          writeTo yield
          """);

  public static final Set<String> ROOT_MEMBERS = words("formState schema");

  public static final Set<String> CONSTANTS = words("BY_VALUE value title json");

  /** A field of one of these names would hide the package in a qualified name. */
  public static final Set<String> PACKAGES = words("java dev com org");

  private Reserved() {}

  private static Set<String> words(String text) {
    return Set.of(text.strip().split("\\s+", -1));
  }
}
