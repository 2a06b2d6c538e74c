package dev.formwright.processor.lint;

import static dev.formwright.processor.pipeline.WorkflowFolder.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.WorkflowFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class WorkflowLintTest {
  @TempDir Path root;

  private List<String> problems(String... steps) {
    return new WorkflowFolder(root)
        .withSteps(steps).problems().stream()
            .map(problem -> problem.replace("order.workflow.yaml:", ""))
            .toList();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      textBlock =
          """
          sequence: 1 ~ sequence: 1 ~ true
          sequence: 1 ~ sequence: 2 ~ true
          condition: paid ~ sequence: 1 ~ true
          condition: paid ~ condition: paid ~ true
          metadata: {roles: [a, b]} ~ metadata: {roles: [b]} ~ true
          metadata: {roles: [a]} ~ metadata: {roles: ["*"]} ~ true
          condition: paid ~ condition: unpaid ~ false
          metadata: {roles: [a]} ~ metadata: {roles: [b]} ~ false
          sequence: 2 ~ sequence: 3 ~ false
          """)
  void eventIsAmbiguousWhereOneCallerCanMeetBoth(String first, String second, boolean ambiguous) {
    assertThat(
            problems(step("saved", "go", "a", first), step("saved", "go", "b", second))
                .contains("5 ambiguous-event"))
        .isEqualTo(ambiguous);
  }

  @Test
  void reachFollowsSequences() {
    assertThat(
            problems(
                step("saved", "go", "a", "sequence: 2"),
                step("a", "skip", "b", "sequence: 4"),
                step("orphan", "go", "a"),
                step("a", "stay", "a", "sequence: 2"),
                step("a", "back", "c", "sequence: 3", "downgrade_sequence: 0"),
                step("c", "go", "d", "sequence: 1")))
        .containsExactlyInAnyOrder(
            "5 dead-transition", "5 unreachable-state", "6 unreachable-state", "7 dead-transition");
  }

  @ParameterizedTest
  @CsvSource({
    "note, true", "reason, true", "contact.email, true", "lines.0.sku, true",
        "extra.any.thing, true",
    "nota, false", "asked, false", "contact.phone, false", "lines.sku, false", "cost.cents, false"
  })
  void parametersAndVariablesMustBeDeclared(String path, boolean declared) {
    assertThat(
            problems(
                step(
                    "saved",
                    "a",
                    "a",
                    "metadata: {roles: [clerk], required_parameters: [" + path + "]}"),
                step("saved", "b", "b", "condition: {'!': {var: [" + path + ", 0]}}"),
                step("saved", "c", "c", "condition: {missing_some: [1, [cost, " + path + "]]}")))
        .isEqualTo(
            declared
                ? List.of()
                : List.of(
                    "4 undeclared-parameter", "5 undeclared-variable", "6 undeclared-variable"));
  }

  @Test
  void lengthsAndVariablesOfItemsAreNotThePayloads() {
    assertThat(
            problems(
                step(
                    "saved",
                    "go",
                    "a",
                    "condition: {and: [{var: lines.length}, {all: [{var: lines}, {var: sku}]}]}")))
        .isEmpty();
  }

  @Test
  void operatorMustBeBuiltInOrListed() {
    WorkflowFolder folder =
        new WorkflowFolder(root).withSteps(step("saved", "go", "a", "condition: {is_open: []}"));
    assertThat(folder.problems()).containsExactly("order.workflow.yaml:4 unknown-operator");
    assertThat(folder.problems("*:operators=is_open")).isEmpty();
  }

  @Test
  void roleFilesAreNoSchemasAndHoldTheirOwnProblems() {
    WorkflowFolder folder =
        new WorkflowFolder(root)
            .withSteps("- roles/clerk.yaml\n", "- boss.workflow.yaml\n")
            .with("roles/clerk.yaml", step("saved", "go", "a"))
            .with("boss.workflow.yaml", step("a", "end", "b") + step("lost", "end", "b"))
            .with("roles/forgotten.yaml", step("a", "back", "saved"));
    assertThat(folder.problems())
        .containsExactly(
            "boss.workflow.yaml:2 unreachable-state", "roles/forgotten.yaml:1 unused-transitions");
    Generation generation = folder.generate();
    assertThat(generation.sources())
        .extracting(SourceFile::simpleName)
        .contains("OrderWorkflow")
        .allMatch(name -> name.startsWith("Order"));
    assertThat(generation.filesRead()).contains(root.resolve("roles/clerk.yaml"));
  }

  @Test
  void workflowThatIncludesItselfIsReported() {
    assertThat(problems("- order.workflow.yaml\n"))
        .anyMatch(problem -> problem.endsWith("invalid-workflow"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"State", "ordering"})
  void chosenClassNameThatCannotBeUsedIsReported(String name) {
    WorkflowFolder folder = new WorkflowFolder(root).withSteps(step("saved", "go", "a"));

    assertThat(folder.problems("order.workflow.yaml:typeNames=#=" + name))
        .containsExactly("order.workflow.yaml:1 illegal-name");
  }

  @Test
  void chosenNameForAnythingButTheClassIsReported() {
    WorkflowFolder folder = new WorkflowFolder(root).withSteps(step("saved", "go", "a"));

    assertThat(folder.problems("order.workflow.yaml:typeNames=#/transitions/0=Go"))
        .containsExactly("order.workflow.yaml:1 unmatched-override");
  }

  @Test
  void classNameMayClashAndBeChosen() {
    WorkflowFolder folder =
        new WorkflowFolder(root)
            .withSteps(step("saved", "go", "a"))
            .with("order-workflow.json", "{}");
    assertThat(folder.problems()).containsExactly("order.workflow.yaml:1 name-clash");
    assertThat(folder.generate("order.workflow.yaml:typeNames=#=Ordering").sources())
        .extracting(SourceFile::simpleName)
        .contains("Ordering");
  }
}
