package dev.formwright.processor.goals;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/**
 * The part of a request that all goals share: the schemas, and how to read them.
 *
 * @param baseDirectory the folder that relative paths among the choices start from
 * @param choices the parameters as written
 */
public record SchemaProject(
    Path baseDirectory,
    SchemaDirectory schemas,
    Expectation expectation,
    List<Choice> choices,
    Path lockFile) {
  /**
   * How sure it is that there should be schemas, since modules inherit goals from their parents.
   */
  public enum Expectation {
    /** The user has named the source directory. */
    CERTAIN,
    /** The source directory is the default one. */
    LIKELY,
    /** The project only groups others. */
    UNLIKELY
  }

  public SchemaProject {
    choices = List.copyOf(choices);
  }

  Configuration configuration() {
    return new Configuration(choices, path -> baseDirectory.resolve(path).normalize());
  }

  GenerationRequest request(String targetPackage, Api pins) {
    return new GenerationRequest(schemas, configuration(), targetPackage, pins);
  }

  LockFile lock(BuildLog log) {
    return new LockFile(lockFile, log.terms());
  }

  boolean isEmpty() {
    return schemas.files().isEmpty();
  }

  String whyEmpty() throws IOException {
    return MissingSchemas.explain(schemas.root(), baseDirectory);
  }
}
