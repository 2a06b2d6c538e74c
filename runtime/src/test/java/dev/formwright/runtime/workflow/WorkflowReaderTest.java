package dev.formwright.runtime.workflow;

import static dev.formwright.runtime.workflow.Workflows.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class WorkflowReaderTest {
  private static final String BARE = "{'state': 'saved', 'event': 'go', 'transition_into': 'b'}";

  private static List<String> summary(Workflow machine) {
    return machine.workflows().stream()
        .flatMap(
            workflow ->
                workflow.transitions().stream()
                    .map(
                        each ->
                            workflow.id()
                                + " "
                                + each.event()
                                + " "
                                + each.sequence()
                                + " "
                                + each.roles()))
        .toList();
  }

  @Test
  void roleFilesTakeTheirRoleAndSequenceFromWhereTheyAreIncluded() {
    Workflow machine =
        Workflows.parse(
            """
            {'schema': {'$ref': './payload.json'}, 'workflows': {
              '1': [{'$ref': 'roles/a.json', 'role': 'first'}, [{'$ref': 'roles/a.json', 'role': 'second', 'sequence': 3}]],
              '2': {'transitions': {'third': 'roles/a.json'}},
              '3': 'more/three.workflow.json'}}
            """,
            "roles/a.json",
            "[" + BARE + "]",
            "more/three.workflow.json",
            "{'id': 3, 'schema': '../payload.json', 'initial_state': 'b', 'initial_sequence': 0, 'transitions': [{'role': 'fourth', 'transitions': '../roles/a.json'}]}");
    assertThat(summary(machine))
        .containsExactly("1 go 1 [first]", "1 go 3 [second]", "2 go 1 [third]", "3 go 1 [fourth]");
    assertThat(machine.start("1")).isEqualTo(new Position<>("1", "saved", 1));
    assertThat(machine.start("3")).isEqualTo(new Position<>("3", "b", 0));
    assertThatThrownBy(machine::start).hasMessageContaining("by id");
  }

  @Test
  void loadsFromDiskAndKeepsTheApplicationsMetadata(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("payload.json"), "{}");
    Path file =
        Files.writeString(
            folder.resolve("a.workflow.json"),
            """
            {":id": 1, ":schema": "payload.json", ":transitions": [{":state": ":saved", ":event": "go",
              ":transition_into": "b", ":metadata": {":roles": [":clerk"], ":type": ":update", ":notify": true}}]}
            """);
    Workflow machine = Workflow.load(file);
    Transition<String, String, String> only = machine.possibleTransitions(machine.start()).get(0);
    assertThat(summary(machine)).containsExactly("1 go 1 [clerk]");
    assertThat(only.type()).isEqualTo("update");
    assertThat(only.metadata().path("notify").booleanValue()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          'conditon': 'x' ~ unknown-workflow-key ~ Did you mean "condition"?
          'roles': ['a'] ~ unknown-workflow-key ~ metadata
          'sequence': '2' ~ invalid-workflow ~ whole number
          'sequence': -1 ~ invalid-workflow ~ whole number
          'downgrade_sequence': 'no' ~ invalid-workflow ~ whole number
          'condition': '' ~ invalid-workflow ~ names of guards
          'condition': 'cost > 5' ~ invalid-workflow ~ names of guards
          'condition': '(a && b' ~ invalid-workflow ~ names of guards
          'condition': 'a ||' ~ invalid-workflow ~ names of guards
          'condition': {} ~ invalid-workflow ~ JsonLogic
          'condition': {'var': 'a', '!': true} ~ invalid-workflow ~ JsonLogic
          'condition': [false] ~ invalid-workflow ~ JsonLogic
          'metadata': [] ~ invalid-workflow ~ must be an object
          'metadata': {} ~ missing-roles ~ Nobody may fire "go"
          'metadata': {'roles': ['a ']} ~ invalid-workflow ~ no space
          'metadata': {'roles': ['a'], 'requiredParameters': ['x']} ~ unknown-workflow-key ~ "required_parameters"
          """)
  void slipInATransitionIsReportedAtItsLine(String member, String id, String cause) {
    assertThatThrownBy(() -> Workflows.of(step("a", "b", "c"), step("saved", "go", "b", member)))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("main.workflow.json:3:")
        .hasMessageContainingAll("[" + id + "]", cause)
        .hasMessageNotContaining("\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '~',
      quoteCharacter = '`',
      textBlock =
          """
          [] ~ "schema"
          {'id': 1, 'schema': 'gone.json', 'transitions': 'a.json'} ~ There is no file gone.json
          {'id': 1, 'schema': {'type': 'object'}, 'transitions': 'a.json'} ~ relative path
          {'schema': 'payload.json', 'transitions': 'a.json'} ~ "id" is missing
          {'id': 1, 'schema': 'payload.json'} ~ no "transitions"
          {'id': 1, 'schema': 'payload.json', 'transitions': [{'event': 'e'}]} ~ "transition_into" is missing
          {'id': 1, 'schema': 'payload.json', 'transitions': [3]} ~ Expected a transition
          {'id': 1, 'schema': 'payload.json', 'transitions': 'loop.json'} ~ include each other
          {'id': 1, 'schema': 'payload.json', 'transitions': 'cut.json'} ~ cut.json:1:
          {'schema': 'payload.json', 'workflows': []} ~ must hold workflows
          {'schema': 'payload.json', 'workflows': [{'id': 1, 'transitions': 'a.json'}, {'id': '1', 'transitions': 'a.json'}]} ~ used twice
          {'schema': 'payload.json', 'workflows': [{'id': 1, 'schema': 'a.json', 'transitions': 'a.json'}]} ~ share one schema
          """)
  void brokenLayoutNamesItsCause(String main, String cause) {
    assertThatThrownBy(
            () ->
                Workflows.parse(
                    main,
                    "a.json",
                    "[" + step("saved", "go", "b") + "]",
                    "loop.json",
                    "['loop.json', 'loop.json']",
                    "cut.json",
                    "[{"))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining(cause);
  }
}
