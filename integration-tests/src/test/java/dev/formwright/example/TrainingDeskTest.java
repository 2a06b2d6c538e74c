package dev.formwright.example;

import static java.util.function.UnaryOperator.identity;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.example.hr.training.Application;
import dev.formwright.example.hr.training.ApplicationWorkflow;
import dev.formwright.example.hr.training.ApplicationWorkflow.Event;
import dev.formwright.example.hr.training.ApplicationWorkflow.Role;
import dev.formwright.example.hr.training.ApplicationWorkflow.State;
import org.junit.jupiter.api.Test;

class TrainingDeskTest {
  private final TrainingDesk desk = new TrainingDesk(1000);

  private int submitted(long cost) {
    int number =
        desk.save(
            ApplicationWorkflow.WORKFLOW_AUDITED,
            Application.builder().course("Kurdish").cost(cost).build());
    desk.act(number, Role.APPLICANT, Event.SUBMIT, form -> form.motivation("New office"));
    return number;
  }

  @Test
  void submitSendBackResubmitApprove() {
    int number = submitted(1500);
    assertThat(desk.choices(number, Role.APPLICANT)).isEmpty();
    assertThat(desk.choices(number, Role.AUDITOR)).containsExactly(Event.SEND_BACK, Event.REJECT);

    desk.act(number, Role.AUDITOR, Event.SEND_BACK, form -> form.auditorComment("Over budget"));
    assertThat(desk.position(number).toJsonString())
        .isEqualTo(
            "{\"version\":1,\"workflow\":\"audited\",\"state\":\"sent_back\",\"sequence\":1}");

    desk.act(number, Role.APPLICANT, Event.RESUBMIT, form -> form.cost(900));
    assertThat(desk.act(number, Role.AUDITOR, Event.APPROVE, identity())).isEqualTo(State.APPROVED);
    assertThat(desk.budget()).isEqualTo(100);
    assertThat(desk.choices(number, Role.AUDITOR)).isEmpty();
  }

  @Test
  void rejectionNeedsTheAuditorAndAComment() {
    int number = submitted(500);
    assertThatThrownBy(() -> desk.act(number, Role.APPLICANT, Event.APPROVE, identity()))
        .hasMessage(
            "Cannot fire \"approve\" from \"submitted\": the caller has none of its roles [auditor].");
    assertThatThrownBy(() -> desk.act(number, Role.AUDITOR, Event.REJECT, identity()))
        .hasMessage(
            "Cannot fire \"reject\" from \"submitted\": the payload lacks [auditor_comment].");
    assertThat(desk.position(number).state()).isEqualTo(State.SUBMITTED);

    assertThat(
            desk.act(number, Role.AUDITOR, Event.REJECT, form -> form.auditorComment("Off topic")))
        .isEqualTo(State.REJECTED);
    assertThat(desk.budget()).isEqualTo(1000);
  }

  @Test
  void expressWorkflowSkipsTheAuditor() {
    int number =
        desk.save(
            ApplicationWorkflow.WORKFLOW_EXPRESS,
            Application.builder().course("First aid").cost(80).build());
    assertThat(desk.act(number, Role.APPLICANT, Event.SUBMIT, identity()))
        .isEqualTo(State.APPROVED);
  }

  @Test
  void abilitiesOfEachRole() {
    ApplicationWorkflow machine = ApplicationWorkflow.create(application -> true);
    assertThat(machine.abilities(Role.APPLICANT)).containsExactly(Event.SUBMIT, Event.RESUBMIT);
    assertThat(machine.abilities(Role.fromValue("auditor")))
        .containsExactly(Event.SEND_BACK, Event.APPROVE, Event.REJECT);
  }
}
