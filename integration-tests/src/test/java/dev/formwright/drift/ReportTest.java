package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.DriftReport;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.findings.Policy;
import dev.formwright.processor.drift.findings.ReportDirectory;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ReportTest {
  private static final Location PLACE = new Location("a.json", 7, 3, "");
  private static final Finding BREAK =
      new Finding(
          "a.json",
          "/x, y",
          Direction.SEND,
          "minimum:2",
          Impact.BREAKING,
          "<b>[x](y)</b>\n# @all",
          PLACE,
          ExactJson.singleQuoted("{'x, y': 1}"));
  private static final Finding DOUBT =
      new Finding(
          "a.json", "/z", Direction.RECEIVE, "rule:0", Impact.REVIEW, "Doubt.", PLACE, null);
  private static final List<Finding> BOTH = List.of(BREAK, DOUBT);

  @TempDir Path folder;

  private JsonNode json() {
    return ExactJson.read(folder.resolve("drift.json"));
  }

  private static DriftReport report(
      List<String> directions, String failOn, Map<String, String> accepted) {
    return new DriftReport(BOTH, Policy.parse(directions, failOn, accepted));
  }

  @Test
  void thePolicyChoosesWhatFails() {
    assertThat(report(List.of(), "breaking", Map.of()).failures()).isEqualTo(1);
    assertThat(report(List.of(), "review", Map.of()).failures()).isEqualTo(2);
    assertThat(report(List.of(), "never", Map.of()).failures()).isZero();
    assertThat(report(List.of("receive", "source"), "breaking", Map.of()).failures()).isZero();
    assertThat(
            report(List.of(), "breaking", Map.of("a.json#/x%2C%20y:send:minimum:2", "Unused."))
                .failures())
        .isZero();
  }

  @Test
  void aMistakeInThePolicyIsRefused() {
    assertThatThrownBy(() -> report(List.of("recieve"), "breaking", Map.of()))
        .hasMessageContaining("receive");
    assertThatThrownBy(() -> report(List.of(), "error", Map.of()))
        .hasMessageContaining("failOn cannot be");
    assertThatThrownBy(() -> report(List.of(), "breaking", Map.of(BREAK.id(), " ")))
        .hasMessageContaining("reason");
  }

  @Test
  void eachReportHasTheFindingsAndTheirWitnesses() throws IOException {
    DriftReport report = report(List.of(), "breaking", Map.of(DOUBT.id(), "Checked."));

    new ReportDirectory(folder).write(report);

    assertThat(json().at("/findings/0/witness")).isEqualTo(BREAK.witness());
    assertThat(json().at("/findings/1/accepted").asText()).isEqualTo("Checked.");
    assertThat(report.problems())
        .extracting(Problem::severity)
        .containsExactly(Severity.ERROR, Severity.INFO);
    assertThat(folder.resolve("drift.md"))
        .content()
        .contains(
            "- \\<b\\>\\[x\\](y)\\</b\\> \\# @&#8203;all\n",
            "a.json:7",
            "{\"x, y\":1}",
            "**Accepted:** Checked.");
  }

  @Test
  void manyOptionsOfOneFieldAreToldAsOne() throws IOException {
    DriftReport report =
        new DriftReport(afterLosingOptions(30), Policy.parse(List.of(), "breaking", Map.of()));
    new ReportDirectory(folder).write(report);

    assertThat(report.problems())
        .extracting(Problem::message)
        .satisfiesExactly(
            options ->
                assertThat(options)
                    .contains("no longer has the option \"o10\".", "The same goes for \"o11\", ")
                    .endsWith("\"o20\" and 19 more."),
            constants ->
                assertThat(constants).contains(".O10 is gone.").endsWith("O20 and 19 more."));
    assertThat(report.failures()).isEqualTo(60);
    assertThat(json().get("findings")).hasSize(60);
    assertThat(folder.resolve("drift.md"))
        .content()
        .containsOnlyOnce("Witness")
        .contains(report.findings().stream().map(Finding::id).toList());
  }

  @Test
  void anAcceptedOptionDoesNotCoverTheOthers() throws IOException {
    Policy policy =
        Policy.parse(
            List.of("send"), "breaking", Map.of("a.json#/kind:send:option:o10", "Unused."));

    assertThat(new DriftReport(afterLosingOptions(5), policy).problems())
        .extracting(Problem::severity)
        .containsExactly(Severity.INFO, Severity.ERROR, Severity.WARNING);
  }

  @Test
  void aFewOptionsAreToldOneByOne() throws IOException {
    Policy policy = Policy.parse(List.of(), "breaking", Map.of());

    assertThat(new DriftReport(afterLosingOptions(3), policy).problems()).hasSize(6);
  }

  private List<Finding> afterLosingOptions(int count) throws IOException {
    String schema = "{'type': 'object', 'properties': {'kind': {'enum': [%s'x', 'y']}}}";
    String lost =
        IntStream.range(10, 10 + count)
            .mapToObj(i -> "'o" + i + "', ")
            .collect(Collectors.joining());
    LockedFolder schemas = new LockedFolder(folder);
    schemas.write("a.json", schema.formatted(lost)).lock();
    return schemas.write("a.json", schema.formatted("")).check();
  }
}
