package dev.formwright.runtime.problem;

import java.io.Serializable;

/**
 * A place in a source file.
 *
 * @param file the file as users know it: its path under the source directory, or its URI
 * @param line counted from 1
 * @param column counted from 1
 * @param pointer the JSON Pointer to the value within the file
 */
public record Location(String file, int line, int column, String pointer) implements Serializable {
  /** The file as a whole. */
  public static Location startOf(String file) {
    return new Location(file, 1, 1, "");
  }

  @Override
  public String toString() {
    return file + ":" + line + ":" + column;
  }
}
