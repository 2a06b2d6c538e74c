package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.SchemaException;
import org.jspecify.annotations.Nullable;

/**
 * Finds what a reference points at without reading it as a schema, and without reporting anything.
 */
public record WrittenTargets(Documents documents, SchemaOptions options) {

  /** The target of an object's {@code $ref}; null if it has none or that leads nowhere. */
  public @Nullable Located of(Located object) {
    Located reference = object.get("$ref");
    return reference == null || !reference.value().isTextual()
        ? null
        : find(reference.location().file(), reference.value().textValue());
  }

  /** The value at a path and JSON Pointer, as seen from a file. */
  public @Nullable Located find(String from, String reference) {
    String uri =
        UriReferences.resolve(UriReferences.encode(from), UriReferences.withoutFragment(reference));
    String pointer = UriReferences.fragment(reference);
    if (!pointer.isEmpty() && !pointer.startsWith("/")) {
      return null;
    }
    Located content = file(UriReferences.isAbsolute(uri) ? uri : UriReferences.decode(uri));
    return content == null ? null : content.at(pointer);
  }

  /** A file's content, or null if it is missing or unreadable. */
  public @Nullable Located file(String name) {
    try {
      return documents.open(name, options);
    } catch (SchemaException reportedWhereItIsNeeded) {
      return null;
    }
  }
}
