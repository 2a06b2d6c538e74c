package dev.formwright.maven;

import dev.formwright.maven.state.ExecutionHistory;
import dev.formwright.maven.state.Fingerprint;
import dev.formwright.maven.state.RunRecord;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.OutputDirectory;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.ProblemLines;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** Generates sources, unless those of the last run are still right. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractGenerateMojo extends AbstractSchemaMojo {
  /** The package of the generated types. Required. Subfolders become its subpackages. */
  @Parameter(property = "formwright.targetPackage")
  private @Nullable String targetPackage;

  @Inject private BuildContext buildContext;

  abstract Path sourceDirectory();

  abstract Path usualSourceDirectory();

  abstract Path outputDirectory();

  @Override
  final void run() throws IOException, MojoFailureException {
    long start = System.nanoTime();
    SchemaDirectory schemas = scan(sourceDirectory());
    ExecutionHistory history = new ExecutionHistory(project, execution, getPluginContext());
    if (schemas.files().isEmpty()) {
      explainNoSchemas();
      if (history.last() == null) {
        return;
      }
    } else {
      if (!Files.isDirectory(sourceDirectory())
          && !sourceDirectory().equals(usualSourceDirectory())) {
        explainNoSchemas();
      }
      checkSetUp();
    }
    String fingerprint = fingerprint(schemas);
    RunRecord last = history.last();
    if (last != null && last.isCurrent(fingerprint) && history.adoptedBy(last).isEmpty()) {
      history.claim(last);
      last.warnings().forEach(getLog()::warn);
      summarize(schemas, last.outputs().size(), "up to date", start);
    } else {
      generate(schemas, fingerprint, history, start);
    }
  }

  private void generate(
      SchemaDirectory schemas, String fingerprint, ExecutionHistory history, long start)
      throws IOException, MojoFailureException {
    GenerationRequest request =
        new GenerationRequest(
            schemas,
            configuration(),
            Objects.requireNonNullElse(targetPackage, ""),
            lockFile().pins());
    Generation generation = Pipeline.generate(request, progress());
    ProblemLines lines = lines(generation.problems(), schemas);
    report(lines);

    RunRecord run =
        RunRecord.of(fingerprint, schemas, outputDirectory(), generation, lines.warnings());
    OutputDirectory.Changes changes = history.replace(run, generation.sources());
    buildContext.refresh(outputDirectory().toFile());
    summarize(
        schemas,
        generation.sources().size(),
        changes.written()
            + " written, "
            + changes.unchanged()
            + " unchanged, "
            + changes.deleted()
            + " deleted",
        start);
  }

  private void checkSetUp() {
    if (targetPackage == null || targetPackage.isBlank()) {
      throw new ConfigurationException(
          "targetPackage is not set. Add <targetPackage>com.acme.hr</targetPackage> to the plugin's"
              + " <configuration>, or pass -Dformwright.targetPackage=com.acme.hr.");
    }
    RuntimeDependency.check(project.getArtifacts(), plugin().getVersion(), getLog());
  }

  /** A module may inherit the plugin and have no schemas, but a folder that is named must exist. */
  private void explainNoSchemas() throws IOException {
    boolean exists = Files.isDirectory(sourceDirectory());
    if (!exists && project.getPackaging().equals("pom")) {
      getLog().info("No schemas in this module.");
      return;
    }
    String explanation = MissingSchemas.explain(sourceDirectory(), baseDirectory());
    if (!exists && !sourceDirectory().equals(usualSourceDirectory())) {
      throw new ConfigurationException(explanation);
    }
    getLog().warn(explanation);
  }

  /** Taken before the run, so that a file saved during the run is not taken as done. */
  private String fingerprint(SchemaDirectory schemas) throws IOException {
    Fingerprint fingerprint = new Fingerprint();
    fingerprint.add(plugin().getVersion());
    // A snapshot changes under the same version.
    for (Artifact library : plugin().getArtifacts()) {
      File file = library.getFile();
      if (file != null) {
        fingerprint.addStamps(file);
      }
    }
    fingerprint.add(schemas.root() + "\n" + outputDirectory() + "\n" + targetPackage);
    fingerprint.add(choices().toString());
    if (Files.isRegularFile(lockFile().path())) {
      fingerprint.addContent(lockFile().path());
    }
    for (String file : schemas.files()) {
      fingerprint.add(file);
      fingerprint.addContent(schemas.locate(file));
    }
    return fingerprint.finish();
  }

  private void summarize(SchemaDirectory schemas, int sources, String outcome, long start) {
    getLog()
        .info(
            count(schemas.files().size(), "schema")
                + ", "
                + count(sources, "source")
                + ": "
                + outcome
                + " ("
                + Duration.ofNanos(System.nanoTime() - start).toMillis()
                + " ms)");
  }

  private PluginDescriptor plugin() {
    return execution.getMojoDescriptor().getPluginDescriptor();
  }
}
