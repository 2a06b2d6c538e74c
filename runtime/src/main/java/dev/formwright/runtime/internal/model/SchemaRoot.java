package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.problem.Location;

/**
 * Where the schema of a whole payload is written.
 *
 * @param document the file's path under the source directory, or its URI
 * @param pointer a JSON Pointer into the file, which is empty for all of it
 */
public record SchemaRoot(String document, String pointer) {
  public static SchemaRoot at(Location location) {
    return new SchemaRoot(location.file(), location.pointer());
  }

  public static SchemaRoot of(String document) {
    return new SchemaRoot(document, "");
  }
}
