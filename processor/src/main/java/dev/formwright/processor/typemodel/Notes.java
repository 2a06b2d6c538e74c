package dev.formwright.processor.typemodel;

import dev.formwright.runtime.internal.wording.Phrase;
import java.util.List;
import java.util.stream.Stream;

/**
 * What Javadoc has to say.
 *
 * @param remarks sentences about limits and conditions
 */
public record Notes(String title, String description, List<Phrase> remarks, boolean deprecated) {
  static final Notes NONE = new Notes("", "", List.of(), false);

  static Notes of(String title) {
    return new Notes(title, "", List.of(), false);
  }

  public Notes with(List<Phrase> more) {
    return more.isEmpty()
        ? this
        : new Notes(
            title,
            description,
            Stream.concat(remarks.stream(), more.stream()).toList(),
            deprecated);
  }
}
