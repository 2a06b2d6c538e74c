package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;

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

  /** A place and all that it lies in, the innermost first. */
  public static List<SchemaRoot> around(Location location) {
    List<SchemaRoot> places = new ArrayList<>();
    String pointer = location.pointer();
    for (int end = pointer.length(); end >= 0; end = pointer.lastIndexOf('/', end - 1)) {
      places.add(new SchemaRoot(location.file(), pointer.substring(0, end)));
    }
    return places;
  }

  public static SchemaRoot of(String document) {
    return new SchemaRoot(document, "");
  }
}
