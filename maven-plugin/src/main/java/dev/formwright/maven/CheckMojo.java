package dev.formwright.maven;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.finding.Policy;
import dev.formwright.processor.finding.Report;
import dev.formwright.processor.lock.JsonLayout;
import dev.formwright.processor.lock.Lock;
import dev.formwright.processor.lock.LockFile;
import dev.formwright.processor.settings.ConfigurationException;
import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    if (hasNothingToDo()) {
      return;
    }
    Report report;
    try {
      report = check();
    } catch (ConfigurationException | MojoFailureException stopped) {
      // The reports of an earlier run must not pass for this one's.
      String cause = String.valueOf(stopped.getMessage());
      ObjectNode json = JsonNodeFactory.instance.objectNode().put("error", cause);
      json.putArray("findings");
      write(json, "# Schema drift\n\nThe check did not run. " + Report.escape(cause) + "\n");
      throw stopped;
    }
    write(report.json(), report.markdown());
    Path page = reportDirectory.toPath().resolve("drift.md");
    getLog()
        .info(
            report.findings().isEmpty()
                ? "No drift."
                : "Drift: " + report.summary() + ". See " + page);
    if (report.failures() > 0) {
      throw new MojoFailureException(
          "Schema drift: "
              + count((int) report.failures(), "finding")
              + " above, with witnesses in "
              + page
              + ". Adapt your code and run mvn formwright:lock, or list a finding's id and a reason"
              + " in <acceptedFindings>.");
    }
  }

  private Report check() throws IOException, MojoFailureException {
    Map<String, String> accepted = new HashMap<>();
    acceptedFindings.stream()
        .filter(Objects::nonNull)
        .forEach(each -> accepted.put(each.id(), each.reason()));
    Policy policy =
        Policy.parse(directions.stream().filter(Objects::nonNull).toList(), failOn, accepted);
    LockFile file = lockFile();
    Lock baseline =
        file.read()
            .orElseThrow(
                () ->
                    new ConfigurationException(
                        "There is no baseline at "
                            + file.path()
                            + ". Run mvn formwright:lock and commit that file."));

    Report report =
        new Report(DriftCheck.run(file, baseline, snapshot(baseline.api()), progress()), policy);
    log(lines(report.problems(), schemas()));
    for (String id : policy.unused(report.findings())) {
      getLog()
          .warn("No finding has the accepted id " + id + ". Remove it from <acceptedFindings>.");
    }
    return report;
  }

  private void write(JsonNode json, String markdown) throws IOException {
    Path folder = Files.createDirectories(reportDirectory.toPath());
    Files.write(folder.resolve("drift.json"), JsonLayout.of(json).getBytes(StandardCharsets.UTF_8));
    Files.write(folder.resolve("drift.md"), markdown.getBytes(StandardCharsets.UTF_8));
  }
}
