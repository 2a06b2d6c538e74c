package dev.formwright.processor.typemodel;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * What Javadoc has to say, as plain text.
 *
 * @param remarks sentences about limits and conditions
 */
public record Notes(String title, String description, List<String> remarks, boolean deprecated) {
  static final Notes NONE = new Notes("", "", List.of(), false);

  static Notes of(String title) {
    return new Notes(title, "", List.of(), false);
  }

  public Notes with(List<String> more) {
    if (more.isEmpty()) {
      return this;
    }
    Set<String> all = new LinkedHashSet<>(remarks);
    all.addAll(more);
    return new Notes(title, description, List.copyOf(all), deprecated);
  }
}
