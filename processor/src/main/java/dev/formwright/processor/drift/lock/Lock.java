package dev.formwright.processor.drift.lock;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * The content of a lock file.
 *
 * @param sources by path under the source directory
 * @param documents the content of the sources and of all that they refer to, by path or URI
 */
public record Lock(Map<String, Source> sources, Map<String, JsonNode> documents, Api api) {
  /**
   * One source file.
   *
   * @param kind what it describes, which decides how it is compared
   * @param options those that it was read with, without the mappings to folders
   * @param documents the names of the documents that it takes to read it
   */
  public record Source(String kind, SchemaOptions options, List<String> documents) {}

  public JsonNode document(String name) {
    return Objects.requireNonNull(documents.get(name), name);
  }

  /** The documents of a source as the loader takes them. */
  public Documents open(Source source) {
    Map<String, Located> files = new HashMap<>();
    for (String name : source.documents) {
      files.put(name, Located.of(document(name), Location.startOf(name)));
    }
    return Documents.parsed(files);
  }
}
