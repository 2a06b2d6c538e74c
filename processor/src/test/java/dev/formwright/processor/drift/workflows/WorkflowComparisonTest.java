package dev.formwright.processor.drift.workflows;

import static dev.formwright.processor.pipeline.WorkflowFolder.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.pipeline.WorkflowFolder;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.RefusalException;
import dev.formwright.runtime.workflow.Workflow;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkflowComparisonTest {
  private static final String SUBMIT = step("saved", "submit", "sent");
  private static final String CLOSE =
      step("sent", "close", "done", "sequence: 2", "metadata: {roles: [clerk, boss]}");

  @TempDir Path root;

  private List<WorkflowChange> changesTo(String... steps) {
    WorkflowFolder folder = new WorkflowFolder(root);
    WorkflowUnit before = folder.withSteps(SUBMIT, CLOSE).unit();
    return WorkflowComparison.between(before, folder.withSteps(steps).unit());
  }

  private static List<String> summary(List<WorkflowChange> changes) {
    return changes.stream().map(change -> change.id() + " " + change.effect()).toList();
  }

  @Test
  void reorderingAndSplittingChangeNothing() {
    new WorkflowFolder(root).with("boss.yaml", CLOSE.replace("clerk, ", ""));
    assertThat(changesTo("- boss.yaml\n", CLOSE.replace(", boss", ""), SUBMIT)).isEmpty();
  }

  @Test
  void removedStateHasAPositionThatOnlyTheOldMachineReads() {
    List<WorkflowChange> changes = changesTo(SUBMIT);
    assertThat(summary(changes))
        .containsExactly(
            "removed-state STRANDS",
            "removed-transition NARROWS",
            "removed-state SOURCE",
            "removed-event SOURCE",
            "removed-role SOURCE");
    assertThat(changes.get(1).message()).contains("no way on");

    JsonNode witness = changes.get(0).witness();
    Path file = root.resolve("order.workflow.yaml");
    assertThatThrownBy(() -> Workflow.load(file).position(witness))
        .isInstanceOf(RefusalException.class);
    new WorkflowFolder(root).withSteps(SUBMIT, CLOSE);
    assertThat(Workflow.load(file).position(witness)).isEqualTo(new Position<>("main", "done", 2));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          clerk, boss ~ boss ~ no longer open to the role [clerk]
          boss] ~ boss], required_parameters: [note] ~ now requires [note]
          sequence: 2 ~ sequence: 2, condition: {var: cost} ~ now has the condition
          sequence: 2 ~ sequence: 2, downgrade_sequence: 0 ~ at sequence 0
          sequence: 2 ~ sequence: 3 ~ no longer possible at sequence 1
          sequence: 2 ~ sequence: 2, before_transition: lock ~ other hooks
          """)
  void whatCanRefuseAnAllowedEventNeedsReview(String from, String to, String cause) {
    assertThat(changesTo(SUBMIT, CLOSE.replace(from, to)))
        .filteredOn(change -> change.effect() == WorkflowChange.Effect.NARROWS)
        .singleElement()
        .satisfies(change -> assertThat(change.message()).contains(cause));
  }

  @Test
  void additionsBreakOnlyWhereTheyCompeteOrNeedCode() {
    assertThat(summary(changesTo(SUBMIT, CLOSE.replace("boss", "boss, chief"))))
        .containsExactly("widened-transition NONE");
    assertThat(summary(changesTo(SUBMIT, CLOSE.replace("]}", "], type: update}"))))
        .containsExactly("changed-metadata NONE");
    assertThat(
            summary(
                changesTo(
                    SUBMIT,
                    CLOSE,
                    step(
                        "sent", "close", "void", "condition: late", "metadata: {roles: [chief]}"))))
        .containsExactly(
            "added-state EXTENDS", "competing-transition NARROWS", "added-guard SOURCE");
  }

  @Test
  void renamedWorkflowStrandsItsPositions() {
    WorkflowFolder folder = new WorkflowFolder(root);
    WorkflowUnit before = folder.withSteps(SUBMIT).unit();
    WorkflowUnit after =
        folder
            .with("order.workflow.yaml", "id: other\nschema: order.json\ntransitions:\n" + SUBMIT)
            .unit();
    assertThat(summary(WorkflowComparison.between(before, after)))
        .containsExactly(
            "removed-workflow STRANDS", "added-workflow EXTENDS", "removed-workflow SOURCE");
  }
}
