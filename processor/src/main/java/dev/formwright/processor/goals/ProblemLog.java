package dev.formwright.processor.goals;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.ProblemLines;
import dev.formwright.runtime.problem.Problem;
import java.util.List;

/** Logs a project's problems, with the full paths of their files. */
record ProblemLog(SchemaProject project, BuildLog log) {
  ProblemLines show(List<Problem> problems) {
    ProblemLines lines =
        ProblemLines.of(
            problems,
            project.request("", Api.NONE),
            file -> project.schemas().locate(file).toString());
    lines.notes().forEach(log::info);
    lines.furtherNotes().forEach(log::debug);
    if (!lines.furtherNotes().isEmpty()) {
      log.info(
          lines.furtherNotes().size()
              + " more such notes; run with "
              + log.terms().debugSwitch()
              + " to see them.");
    }
    lines.warnings().forEach(log::warn);
    lines.errors().forEach(log::error);
    return lines;
  }

  /** Shows the problems, and fails if any is an error. */
  ProblemLines requireNoErrors(List<Problem> problems) throws GoalFailure {
    ProblemLines lines = show(problems);
    if (!lines.errors().isEmpty()) {
      throw new GoalFailure(
          "Found " + Counts.of(lines.errors().size(), "error") + " in the schemas, listed above.");
    }
    return lines;
  }
}
