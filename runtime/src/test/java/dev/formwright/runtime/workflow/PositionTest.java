package dev.formwright.runtime.workflow;

import static dev.formwright.runtime.workflow.Workflows.step;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.workflow.RefusalException.Reason;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PositionTest {
  private static final Workflow MACHINE = Workflows.of(step("saved", "go", "submitted"));

  @Test
  void versionOneStaysReadableAndIsWhatIsWritten() throws IOException {
    try (InputStream fixture = getClass().getResourceAsStream("position-v1.json")) {
      String stored = new String(fixture.readAllBytes(), StandardCharsets.UTF_8);
      Position<String> position = MACHINE.position(stored);
      assertThat(position).isEqualTo(new Position<>("standard", "submitted", 2));
      assertThat(position.toJsonString()).isEqualTo(stored.strip());
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'version':2,'at':[]} | UNREADABLE_POSITION | version 2, which needs a newer
          {'workflow':'standard','state':'saved','sequence':1} | UNREADABLE_POSITION | "version"
          {'version':1,'workflow':'standard','state':'saved','sequence':1.5} | UNREADABLE_POSITION | "sequence"
          {'version':1,'workflow':'standard','state':'saved','sequence':4294967297} | UNREADABLE_POSITION | "sequence"
          {'version':1,'workflow':'standard' | UNREADABLE_POSITION | not JSON
          {'version':1,'workflow':'old','state':'saved','sequence':1} | UNKNOWN_WORKFLOW | no workflow "old", only [standard]
          {'version':1,'workflow':'standard','state':'gone','sequence':1} | UNKNOWN_STATE | no state "gone", only [saved, submitted]
          """)
  void refusesWhatItCannotUse(String stored, Reason reason, String cause) {
    assertThatThrownBy(() -> MACHINE.position(stored.replace('\'', '"')))
        .hasMessageContaining(cause)
        .isInstanceOfSatisfying(
            RefusalException.class, refusal -> assertThat(refusal.reason()).isEqualTo(reason));
  }

  @Test
  void positionMadeByHandIsCheckedToo() {
    assertThatThrownBy(() -> MACHINE.possibleEvents(new Position<>("standard", "gone", 1)))
        .isInstanceOf(RefusalException.class);
  }

  @Test
  void negativeSequenceIsRefusedInColumnsAsItIsInJson() {
    assertThatThrownBy(() -> MACHINE.position("standard", "saved", -1))
        .hasMessageContaining("0 or more, not -1")
        .isInstanceOfSatisfying(
            RefusalException.class,
            refusal -> assertThat(refusal.reason()).isEqualTo(Reason.UNREADABLE_POSITION));
  }
}
