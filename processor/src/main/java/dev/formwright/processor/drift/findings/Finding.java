package dev.formwright.processor.drift.findings;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.problem.Location;
import java.util.Comparator;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * One difference between a source file and its baseline.
 *
 * @param schema the file's path under the source directory
 * @param field a JSON Pointer into the payload
 * @param change names the change among those of its field and direction, such as {@code
 *     minimum:1200}
 * @param location a place in today's files
 * @param witness a payload that one version accepts and the other refuses
 * @param series set where many findings may differ in nothing but an option
 */
public record Finding(
    String schema,
    String field,
    Direction direction,
    String change,
    Impact impact,
    String message,
    Location location,
    @Nullable JsonNode witness,
    @Nullable Series series) {

  /**
   * A finding's place among others like it.
   *
   * @param name the same for those findings of a field that can be told as one
   * @param item the option or constant that this one is about
   */
  public record Series(String name, String item) {}

  public static final Comparator<Finding> ORDER =
      Comparator.comparing(Finding::impact)
          .thenComparing(Finding::schema)
          .thenComparing(Finding::field)
          .thenComparing(Finding::id);

  public Finding(
      String schema,
      String field,
      Direction direction,
      String change,
      Impact impact,
      String message,
      Location location,
      @Nullable JsonNode witness) {
    this(schema, field, direction, change, impact, message, location, witness, null);
  }

  public static Finding sourceBreak(
      String schema, String field, String change, String message, Location location) {
    return new Finding(
        schema, field, Direction.SOURCE, change, Impact.BREAKING, message, location, null);
  }

  public static Finding info(
      String schema, String field, String change, String message, Location location) {
    return new Finding(schema, field, Direction.NONE, change, Impact.INFO, message, location, null);
  }

  public Finding inSeries(String name, String item) {
    return new Finding(
        schema,
        field,
        direction,
        change,
        impact,
        message,
        location,
        witness,
        new Series(name, item));
  }

  /** The same for the same change, and free of the characters that separate entries of a list. */
  public String id() {
    StringBuilder id = new StringBuilder();
    for (char c : String.join(":", schema + "#" + field, direction.key(), change).toCharArray()) {
      boolean plain = c > ' ' && !Character.isISOControl(c) && ",=%<>&`|".indexOf(c) < 0;
      id.append(plain ? String.valueOf(c) : String.format(Locale.ROOT, "%%%02X", (int) c));
    }
    return id.toString();
  }
}
