package dev.formwright.processor.goals;

import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.drift.Snapshot;
import dev.formwright.processor.drift.findings.DriftReport;
import dev.formwright.processor.drift.findings.Policy;
import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import java.io.IOException;
import java.util.List;
import java.util.Map;

/**
 * Compares the schemas with the lock file by meaning, writes the reports, and fails on a break.
 *
 * @param targetPackage the one that sources are generated into, since it has a say in some names
 * @param directions those whose findings can fail; when empty, all
 * @param failOn the mildest severity that fails, or {@code never}
 * @param acceptedFindings the reason for each finding that is not to fail, by id
 */
public record CheckGoal(
    SchemaProject project,
    String targetPackage,
    List<String> directions,
    String failOn,
    Map<String, String> acceptedFindings,
    ReportDirectory reports) {
  private static final String ACCEPTED = "acceptedFindings";

  public void run(BuildLog log) throws IOException, GoalFailure {
    Baselines baselines = new Baselines(project, targetPackage, log);
    DriftReport report;
    try {
      if (baselines.hasNothingToDo()) {
        return;
      }
      report = compare(baselines, log);
    } catch (ConfigurationException | GoalFailure stopped) {
      reports.writeStopped(String.valueOf(stopped.getMessage()));
      throw stopped;
    }
    reports.write(report);
    log.info(
        report.findings().isEmpty()
            ? "No drift."
            : "Drift: " + report.summary() + ". See " + reports.page());
    if (report.failures() > 0) {
      throw new GoalFailure(
          "Schema drift: %s above, with witnesses in %s. Adapt your code and run %s, or list a finding's id and a reason in %s."
              .formatted(
                  Counts.of(report.failures(), "finding"),
                  reports.page(),
                  log.terms().command("lock"),
                  log.terms().parameter(ACCEPTED)));
    }
  }

  private DriftReport compare(Baselines baselines, BuildLog log) throws IOException, GoalFailure {
    Policy policy = Policy.parse(directions, failOn, acceptedFindings);
    LockFile file = project.lock(log);
    Lock baseline =
        file.read()
            .orElseThrow(
                () ->
                    new ConfigurationException(
                        "There is no baseline at %s. Run %s and commit that file."
                            .formatted(file.path(), log.terms().command("lock"))));
    Snapshot today = baselines.snapshot(baseline.api());
    DriftReport report =
        new DriftReport(DriftCheck.run(file, baseline, today, Progress.shownIn(log)), policy);
    new ProblemLog(project, log).show(report.problems());
    for (String id : policy.unused(report.findings())) {
      log.warn(
          "No finding has the accepted id %s. Remove it from %s."
              .formatted(id, log.terms().parameter(ACCEPTED)));
    }
    return report;
  }
}
