package dev.formwright.processor.types;

import java.util.List;
import java.util.stream.Stream;

/**
 * What Javadoc has to say, as plain text.
 *
 * @param remarks sentences about limits and conditions
 */
public record Notes(String title, String description, List<String> remarks, boolean deprecated) {
  public static final Notes NONE = new Notes("", "", List.of(), false);

  static Notes of(String title) {
    return new Notes(title, "", List.of(), false);
  }

  public Notes with(List<String> more) {
    return new Notes(
        title,
        description,
        Stream.concat(remarks.stream(), more.stream()).distinct().toList(),
        deprecated);
  }
}
