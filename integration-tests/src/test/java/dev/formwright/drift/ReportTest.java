package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.finding.Direction;
import dev.formwright.processor.finding.Finding;
import dev.formwright.processor.finding.Impact;
import dev.formwright.processor.finding.Policy;
import dev.formwright.processor.finding.Report;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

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

  private static Report report(
      List<String> directions, String failOn, Map<String, String> accepted) {
    return new Report(BOTH, Policy.parse(directions, failOn, accepted));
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
  void eachReportHasTheFindingsAndTheirWitnesses() {
    Report report = report(List.of(), "breaking", Map.of(DOUBT.id(), "Checked."));

    assertThat(report.json().at("/findings/0/witness")).isEqualTo(BREAK.witness());
    assertThat(report.json().at("/findings/1/accepted").asText()).isEqualTo("Checked.");
    assertThat(report.problems())
        .extracting(Problem::severity)
        .containsExactly(Severity.ERROR, Severity.INFO);
    assertThat(report.markdown())
        .contains(
            "- \\<b\\>\\[x\\](y)\\</b\\> \\# @&#8203;all\n",
            "a.json:7",
            "{\"x, y\":1}",
            "**Accepted:** Checked.");
  }
}
