package dev.formwright.processor.goals;

import dev.formwright.processor.goals.history.Fingerprint;
import dev.formwright.processor.goals.history.RunHistory;
import dev.formwright.processor.goals.history.RunRecord;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.output.OutputDirectory;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.ProblemLines;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;

/**
 * Generates sources, unless those of the last run are still right.
 *
 * @param generatorStamp a text that changes whenever Formwright itself does
 * @param runtimeCheck throws {@link ConfigurationException} if the project could not compile
 *     generated code. It only runs where there are schemas.
 */
public record GenerateGoal(
    SchemaProject project,
    String targetPackage,
    Path outputDirectory,
    RunHistory history,
    String generatorStamp,
    Runnable runtimeCheck) {
  /** Returns false if there was nothing to do, so that the output directory is untouched. */
  public boolean run(BuildLog log) throws IOException, GoalFailure {
    long start = System.nanoTime();
    checkSetUp(log);
    RunRecord last = history.last();
    if (project.isEmpty() && last == null) {
      return false;
    }
    String fingerprint = fingerprint();
    if (last != null && last.isCurrent(fingerprint) && history.keep(last)) {
      last.warnings().forEach(log::warn);
      log.info(summary(last.outputs().size(), "up to date", start));
      return false;
    }
    Generation generation =
        Pipeline.generate(
            project.request(targetPackage, project.lock(log).pins()), Progress.shownIn(log));
    ProblemLines lines = new ProblemLog(project, log).requireNoErrors(generation.problems());
    RunRecord run =
        RunRecord.of(fingerprint, project.schemas(), outputDirectory, generation, lines.warnings());
    OutputDirectory.Changes changes = history.replace(run, generation.sources());
    String outcome =
        "%s written, %s unchanged, %s deleted"
            .formatted(changes.written(), changes.unchanged(), changes.deleted());
    log.info(summary(generation.sources().size(), outcome, start));
    return true;
  }

  /** A module may inherit the goal and have no schemas, but a folder that is named must exist. */
  private void checkSetUp(BuildLog log) throws IOException {
    boolean missing = !Files.isDirectory(project.schemas().root());
    if (missing && project.expectation() == SchemaProject.Expectation.CERTAIN) {
      throw new ConfigurationException(project.whyEmpty());
    }
    if (!project.isEmpty()) {
      if (targetPackage.isBlank()) {
        throw new ConfigurationException(
            "targetPackage is not set. " + log.terms().howToSet("targetPackage", "com.acme.hr"));
      }
      runtimeCheck.run();
    } else if (missing && project.expectation() == SchemaProject.Expectation.UNLIKELY) {
      log.info(MissingSchemas.NONE_EXPECTED);
    } else {
      log.warn(project.whyEmpty());
    }
  }

  /** Taken before the run, so that a file saved during the run is not taken as done. */
  private String fingerprint() throws IOException {
    SchemaDirectory schemas = project.schemas();
    Fingerprint fingerprint = new Fingerprint().add(generatorStamp);
    fingerprint.add(schemas.root() + "\n" + outputDirectory + "\n" + targetPackage);
    fingerprint.add(project.choices().toString());
    fingerprint.addContent(project.lockFile());
    for (String file : schemas.filesAndVersions()) {
      fingerprint.add(file).addContent(schemas.locate(file));
    }
    return fingerprint.finish();
  }

  private String summary(int sources, String outcome, long start) {
    return Counts.of(project.schemas().files().size(), "schema")
        + ", "
        + Counts.of(sources, "source")
        + ": "
        + outcome
        + " ("
        + Duration.ofNanos(System.nanoTime() - start).toMillis()
        + " ms)";
  }
}
