package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.processor.pipeline.SchemaSources;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One fetched file, seen in the source directory as it would be with all the fetched files.
 *
 * @param fetched new contents by path under the source directory
 */
record Trial(String file, SchemaDirectory directory, Map<String, Fetched> fetched)
    implements SchemaSources {
  /** The errors that a build would report for the file. */
  List<Problem> errors(Configuration configuration) {
    return Pipeline.loadPart(this, configuration, step -> {}).problems().stream()
        .filter(Problem::isError)
        .toList();
  }

  @Override
  public List<String> files() {
    return List.of(file);
  }

  @Override
  @SuppressWarnings("NullAway") // javac 17 hides type annotations of other modules from it.
  public Documents open() {
    Documents documents =
        Documents.of(
            name -> fetched.containsKey(name) ? fetched.get(name).content() : onDisk(name));
    documents.offer(directory.files());
    documents.offer(fetched.keySet());
    return documents;
  }

  private byte @Nullable [] onDisk(String name) {
    Path path = directory.locate(name);
    try {
      return !name.startsWith("/") && Files.isRegularFile(path) ? Files.readAllBytes(path) : null;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
