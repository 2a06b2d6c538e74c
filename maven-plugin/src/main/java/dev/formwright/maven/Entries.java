package dev.formwright.maven;

import java.util.List;
import java.util.Objects;

/** Reads the lists that Maven fills from a POM. */
final class Entries {
  private Entries() {}

  /** Maven gives null for an empty element, such as one that holds an empty property. */
  static <T> List<T> given(List<T> entries) {
    return entries.stream().filter(Objects::nonNull).toList();
  }
}
