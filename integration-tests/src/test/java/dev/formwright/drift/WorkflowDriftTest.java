package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.runtime.workflow.Position;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WorkflowDriftTest {
  private static final String WORKFLOW = "application.workflow.yaml";

  private LockedFolder folder;

  @BeforeEach
  void lockTheExample(@TempDir Path root) throws IOException {
    Files.createDirectories(root.resolve("roles"));
    for (String file :
        List.of(
            WORKFLOW, "application.schema.json", "roles/applicant.yaml", "roles/auditor.yaml")) {
      Files.copy(Path.of("src/main/schemas/training", file), root.resolve(file));
    }
    folder = new LockedFolder(root);
    folder.lock();
  }

  @Test
  void rewordingChangesNothing() throws IOException {
    folder.edit(WORKFLOW, "- roles/auditor.yaml", "- {$ref: roles/auditor.yaml, title: Audit}");
    assertThat(folder.check()).isEmpty();
  }

  @Test
  void stateRemovedInARoleFileStrandsPositions() throws IOException {
    folder.edit("roles/auditor.yaml", "transition_into: rejected", "transition_into: sent_back");
    List<Finding> breaks =
        folder.check().stream().filter(each -> each.impact() == Impact.BREAKING).toList();
    assertThat(breaks)
        .extracting(Finding::id)
        .containsExactly(
            WORKFLOW + "#:send:removed-state:audited/rejected",
            WORKFLOW + "#:source:removed-state:rejected");
    assertThat(breaks.get(0).witness())
        .isEqualTo(new Position<>("audited", "rejected", 2).toJson());
  }

  @Test
  void eachNewConditionNeedsItsOwnReview() throws IOException {
    folder.edit(WORKFLOW, "200", "150");
    List<Finding> findings = folder.check();
    assertThat(findings).extracting(Finding::impact).containsExactly(Impact.REVIEW);
    assertThat(findings.get(0).location().line()).isEqualTo(4);

    folder.edit(WORKFLOW, "150", "100");
    assertThat(folder.alarms()).hasSize(1).doesNotContain(findings.get(0).id());
  }
}
