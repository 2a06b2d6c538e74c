package dev.formwright.processor.docs;

import static dev.formwright.processor.pipeline.WorkflowFolder.step;
import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.WorkflowFolder;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowPageTest {
  @TempDir Path root;

  private String page(String... steps) {
    GenerationRequest request = new WorkflowFolder(root).withSteps(steps).request();
    return Pipeline.describe(Pipeline.type(request, step -> {})).get("order.workflow.yaml");
  }

  @Test
  void drawsStatesAndListsTransitions() {
    assertThat(
            page(
                step("saved", "submit", "sent", "condition: {'<': [{var: cost}, 5]}"),
                step(
                    "sent",
                    "send_back",
                    "saved",
                    "sequence: 2",
                    "downgrade_sequence: 1",
                    "metadata: {roles: [boss], required_parameters: [note]}"),
                step("sent", "close", "done", "condition: paid", "metadata: {roles: ['*']}")))
        .contains(
            """
            ```mermaid
            stateDiagram-v2
              state "saved" as s0
              state "sent" as s1
              state "done" as s2
              [*] --> s0
              s0 --> s1 : submit<br>by clerk<br>if cost #60; 5
              s1 --> s0 : send_back<br>by boss
              s1 --> s2 : close<br>by anyone<br>if paid
              s2 --> [*]
            ```
            """,
            "| `sent` | `send_back` | `saved` | 2, then 1 | boss |  | `note` |");
  }

  @Test
  void namesStayText() {
    String name = "'a\\' as x\\n```\\n<b>;%% --> [*] direction LR'";
    String page = page(step("saved", name, name, "metadata: {roles: [" + name + "]}"));
    List<String> diagram =
        page.lines()
            .dropWhile(line -> !line.startsWith("  "))
            .takeWhile(line -> !line.equals("```"))
            .toList();
    String label = "([a-zA-Z -]|#\\d+;)+";
    assertThat(diagram).hasSize(5).noneMatch(line -> line.contains("direction LR"));
    assertThat(diagram.get(1)).matches("  state \"" + label + "\" as s1");
    assertThat(diagram.get(3)).matches("  s0 --> s1 : " + label + "<br>" + label);
    assertThat(page).doesNotContain("<b>");
  }
}
