package dev.formwright.processor.conforms;

import java.util.Locale;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Jackson's strategies for property names. */
enum Naming {
  LOWER_CAMEL_CASE,
  UPPER_CAMEL_CASE,
  SNAKE_CASE,
  UPPER_SNAKE_CASE,
  LOWER_CASE,
  KEBAB_CASE,
  LOWER_DOT_CASE;

  /** The strategy that {@code @JsonNaming} selects, or null for a user's own. */
  static @Nullable Naming of(Marks type) {
    String strategy = type.text("JsonNaming", "value");
    if (strategy.isEmpty() || strategy.endsWith("jackson.databind.PropertyNamingStrategy")) {
      return LOWER_CAMEL_CASE;
    }
    String name =
        strategy.replaceFirst(
            "^(?:com\\.fasterxml|tools)\\.jackson\\.databind\\.PropertyNamingStrateg(?:y|ies)\\.(\\w+)Strategy$",
            "$1");
    return Stream.of(values())
        .filter(naming -> naming.name().replace("_", "").equalsIgnoreCase(name))
        .findFirst()
        .orElse(null);
  }

  String apply(String name) {
    return switch (this) {
      case LOWER_CAMEL_CASE -> name;
      case UPPER_CAMEL_CASE -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
      case SNAKE_CASE -> snakeCase(name);
      case UPPER_SNAKE_CASE -> snakeCase(name).toUpperCase(Locale.ROOT);
      case LOWER_CASE -> name.toLowerCase(Locale.ROOT);
      case KEBAB_CASE -> separated(name, "-");
      case LOWER_DOT_CASE -> separated(name, ".");
    };
  }

  /** A run of capitals starts one word, which takes in the letters after it. */
  private static String snakeCase(String name) {
    return name.replaceFirst("^_(?=.)", "")
        .replaceAll("(?<=[^\\p{Lu}_])(?=\\p{Lu})", "_")
        .toLowerCase(Locale.ROOT);
  }

  /** Here the last capital of a run starts the next word. */
  private static String separated(String name, String separator) {
    return name.replaceAll("(?<=\\P{Lu})(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\P{Lu})", separator)
        .toLowerCase(Locale.ROOT);
  }
}
