package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FamilyDriftTest {
  private static final String SCHEMA =
      """
      {'type': 'object', 'properties': {'role': {'type': 'string'},
        'has_bonus': {'enum': ['yes', 'no']}, 'shift': {'enum': ['day', 'night']}}}
      """;

  @TempDir Path root;
  private LockedFolder family;

  @BeforeEach
  void writeSchemas() throws IOException {
    family =
        new LockedFolder(
                root,
                List.of(Choice.of(FilePattern.ALL, Parameter.FAMILIES, "contract-*.json=Contract")))
            .write("contract-a.json", SCHEMA)
            .write("contract-b.json", SCHEMA);
  }

  @Test
  void turningAFamilyOnIsReportedAndItsEnumsGetTheirOwnNames() throws IOException {
    new LockedFolder(root).lock();

    assertThat(family.check())
        .extracting(Finding::message)
        .anyMatch(
            each ->
                each.startsWith(
                    "ContractB.hasBonus changes from @Nullable ContractB.HasBonus to @Nullable Contract.YesNo."));
    family.lock();
    assertThat(family.check()).isEmpty();
    assertThat(family.lock()).isFalse();
  }

  @Test
  void turningItOffIsReported() throws IOException {
    family.lock();

    assertThat(new LockedFolder(root).check())
        .extracting(Finding::message)
        .contains("The sealed interface Contract is gone. Code that uses it has to change.");
  }

  @Test
  void aNewMemberThatLacksAPropertyIsBlamed() throws IOException {
    family.lock();
    family.write("contract-c.json", SCHEMA.replace("role", "job"));

    assertThat(family.alarms())
        .containsExactly("contract-c.json#/role:source:removed:Contract.role");
  }

  @Test
  void aSharedEnumKeepsItsNameWhenItGrows() throws IOException {
    family.lock();
    family.edit("contract-a.json", "\"no\"", "\"no\", \"maybe\"");
    family.edit("contract-b.json", "\"no\"", "\"no\", \"maybe\"");

    assertThat(family.generated()).contains("enum YesNo").doesNotContain("enum HasBonus");
    assertThat(family.alarms()).noneMatch(id -> id.contains(":source:"));
  }
}
