package dev.formwright.processor.goals;

import dev.formwright.processor.drift.Snapshot;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.TypedSchemas;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;

/** What locking and checking share: they read the schemas as generating does. */
record Baselines(SchemaProject project, String targetPackage, BuildLog log) {
  /** Whether this is a module that only inherits the goal. */
  boolean hasNothingToDo() throws IOException {
    if (Files.exists(project.lockFile()) || !project.isEmpty()) {
      return false;
    }
    if (project.expectation() == SchemaProject.Expectation.CERTAIN) {
      throw new ConfigurationException(project.whyEmpty());
    }
    log.info(MissingSchemas.NONE_EXPECTED);
    return true;
  }

  /** Fails on errors in the schemas, and leaves their warnings to the generate goal. */
  Snapshot snapshot(Api pins) throws GoalFailure {
    TypedSchemas typed = Pipeline.type(project.request(targetPackage, pins), Progress.shownIn(log));
    new ProblemLog(project, log)
        .requireNoErrors(typed.problems().stream().filter(Problem::isError).toList());
    return Snapshot.of(typed.loaded(), typed.types(), targetPackage);
  }
}
