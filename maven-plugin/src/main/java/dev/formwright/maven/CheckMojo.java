package dev.formwright.maven;

import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.processor.goals.CheckGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.goals.SchemaProject;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import java.io.File;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
  void run(BuildLog log) throws IOException, GoalFailure {
    ReportDirectory reports = new ReportDirectory(reportDirectory.toPath());
    SchemaProject schemas;
    try {
      schemas = schemaProject();
    } catch (ConfigurationException stopped) {
      reports.writeStopped(String.valueOf(stopped.getMessage()));
      throw stopped;
    }
    Map<String, String> accepted = new HashMap<>();
    Entries.given(acceptedFindings).forEach(each -> accepted.put(each.id(), each.reason()));
    new CheckGoal(schemas, targetPackage(), Entries.given(directions), failOn, accepted, reports)
        .run(log);
  }
}
