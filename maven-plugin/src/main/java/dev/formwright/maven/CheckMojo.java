package dev.formwright.maven;

import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.drift.findings.DriftReport;
import dev.formwright.processor.drift.findings.Policy;
import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Compares the schemas with the lock file by meaning, and fails the build on a break. */
@Mojo(name = "check", defaultPhase = LifecyclePhase.VALIDATE, threadSafe = true)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // Maven sets the fields.
public final class CheckMojo extends AbstractBaselineMojo {
  /**
   * The directions whose findings can fail the build: {@code send}, {@code receive} and {@code
   * source}. By default, all three.
   */
  @Parameter(property = "formwright.directions")
  private List<String> directions = List.of();

  /**
   * The mildest severity that fails the build: {@code breaking}, {@code review} or {@code info}. Or
   * {@code never}.
   */
  @Parameter(property = "formwright.failOn", defaultValue = "breaking")
  private String failOn;

  /**
   * Findings that do not fail the build. Each {@code acceptedFinding} has an {@code id} and a
   * {@code reason}, or is the text {@code ID=REASON}.
   */
  @Parameter(property = "formwright.acceptedFindings")
  private List<AcceptedFinding> acceptedFindings = List.of();

  /** The folder for {@code drift.json} and {@code drift.md}. */
  @Parameter(
      property = "formwright.reportDirectory",
      defaultValue = "${project.build.directory}/formwright")
  private File reportDirectory;

  @Override
  void run() throws IOException, MojoFailureException {
    ReportDirectory reports = new ReportDirectory(reportDirectory.toPath());
    DriftReport report;
    try {
      if (hasNothingToDo()) {
        return;
      }
      report = check();
    } catch (ConfigurationException | MojoFailureException stopped) {
      reports.writeStopped(String.valueOf(stopped.getMessage()));
      throw stopped;
    }
    reports.write(report);
    getLog()
        .info(
            report.findings().isEmpty()
                ? "No drift."
                : "Drift: " + report.summary() + ". See " + reports.page());
    if (report.failures() > 0) {
      throw new MojoFailureException(
          "Schema drift: "
              + count(report.failures(), "finding")
              + " above, with witnesses in "
              + reports.page()
              + ". Adapt your code and run mvn formwright:lock, or list a finding's id and a reason"
              + " in <acceptedFindings>.");
    }
  }

  private DriftReport check() throws IOException, MojoFailureException {
    Map<String, String> accepted = new HashMap<>();
    Entries.given(acceptedFindings).forEach(each -> accepted.put(each.id(), each.reason()));
    Policy policy = Policy.parse(Entries.given(directions), failOn, accepted);
    LockFile file = lockFile();
    Lock baseline =
        file.read()
            .orElseThrow(
                () ->
                    new ConfigurationException(
                        "There is no baseline at "
                            + file.path()
                            + ". Run mvn formwright:lock and commit that file."));

    DriftReport report =
        new DriftReport(
            DriftCheck.run(file, baseline, snapshot(baseline.api()), progress()), policy);
    log(lines(report.problems(), schemas()));
    for (String id : policy.unused(report.findings())) {
      getLog()
          .warn("No finding has the accepted id " + id + ". Remove it from <acceptedFindings>.");
    }
    return report;
  }
}
