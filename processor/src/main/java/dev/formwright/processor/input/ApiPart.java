package dev.formwright.processor.input;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.problem.Location;

/**
 * A component or body of an OpenAPI document, or a schema in another file that one of those refers
 * to.
 *
 * @param document the path of the document
 * @param written where it is declared, which for a component may be a reference to another file
 * @param label its name in the document, or the words to make one from
 * @param suffix ends the name of its type
 */
public record ApiPart(String document, Location written, String label, String suffix, Need need) {

  /** Which schemas get a type that is made for the part, beyond objects, enums and unions. */
  public enum Need {
    /** All, since {@code typeNames} names it. */
    NAMED,
    /** Lists and maps, since it is a whole payload. */
    BODY,
    NONE
  }

  /** The same from build to build, and different for each document. */
  public String id() {
    return document
        + "#"
        + (written.file().equals(document) ? "" : written.file() + "#")
        + written.pointer();
  }

  /** The name that {@code typeNames} has for it, or an empty one. */
  public String configuredName(TypeOptions options) {
    return need == Need.NAMED ? options.typeNames().getOrDefault(written.pointer(), "") : "";
  }
}
