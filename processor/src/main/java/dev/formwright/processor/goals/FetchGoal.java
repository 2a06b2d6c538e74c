package dev.formwright.processor.goals;

import dev.formwright.processor.fetch.Fetch;
import dev.formwright.processor.fetch.FetchLimits;
import dev.formwright.processor.fetch.FetchOutcome;
import dev.formwright.processor.fetch.Source;
import dev.formwright.processor.fetch.Surroundings;
import dev.formwright.processor.output.BuildLog;
import java.util.List;
import java.util.Locale;

/** Refreshes schema files from URLs. A source that fails stops no other. */
public record FetchGoal(
    SchemaProject project, List<Source> sources, FetchLimits limits, Surroundings surroundings) {
  public void run(BuildLog log) throws GoalFailure {
    List<FetchOutcome> outcomes;
    try {
      outcomes =
          Fetch.run(sources, project.schemas(), project.configuration(), limits, surroundings, log);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new GoalFailure("Interrupted before any file was changed.");
    }
    int failures = 0;
    for (FetchOutcome outcome : outcomes) {
      String file = outcome.file().isEmpty() ? "A source" : outcome.file();
      if (outcome.status() == FetchOutcome.Status.FAILED) {
        failures++;
        outcome.reasons().forEach(reason -> log.error(file + ": " + reason));
      } else {
        String version = outcome.version() == null ? "" : ", version " + outcome.version();
        log.info(file + ": " + outcome.status().name().toLowerCase(Locale.ROOT) + version);
      }
    }
    if (failures > 0) {
      throw new GoalFailure(
          "Could not fetch %s of %s, listed above. Those files are as they were."
              .formatted(failures, Counts.of(outcomes.size(), "source")));
    }
  }
}
