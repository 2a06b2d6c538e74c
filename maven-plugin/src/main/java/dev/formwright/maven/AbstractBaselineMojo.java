package dev.formwright.maven;

import dev.formwright.processor.drift.Snapshot;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.processor.pipeline.TypedSchemas;
import dev.formwright.runtime.problem.Problem;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What {@code lock} and {@code check} share: they read the schemas as {@code generate} does. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractBaselineMojo extends AbstractSchemaMojo {

  /** The folder of schemas, in JSON or YAML. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /** The package that {@code generate} is given, since it has a say in some generated names. */
  @Parameter(property = "formwright.targetPackage")
  private @Nullable String targetPackage;

  private @Nullable SchemaDirectory schemas;

  /** Whether this is a module that only inherits the plugin. */
  final boolean hasNothingToDo() throws IOException {
    if (Files.exists(lockFile().path()) || !schemas().files().isEmpty()) {
      return false;
    }
    if (!sources().equals(baseDirectory().resolve(MAIN_SCHEMAS).normalize())
        && !project.getPackaging().equals("pom")) {
      throw new ConfigurationException(MissingSchemas.explain(sources(), baseDirectory()));
    }
    getLog().info("No schemas in this module.");
    return true;
  }

  /** Fails on errors in the schemas, and leaves their warnings to {@code generate}. */
  final Snapshot snapshot(Api pins) throws IOException, MojoFailureException {
    GenerationRequest request =
        new GenerationRequest(
            schemas(), configuration(), Objects.requireNonNullElse(targetPackage, ""), pins);
    TypedSchemas typed = Pipeline.type(request, progress());
    report(lines(typed.problems().stream().filter(Problem::isError).toList(), schemas()));
    return Snapshot.of(typed.loaded(), typed.types(), request.targetPackage());
  }

  final SchemaDirectory schemas() throws IOException {
    if (schemas == null) {
      schemas = scan(sources());
    }
    return schemas;
  }

  private Path sources() {
    return sourceDirectory.toPath().normalize();
  }
}
