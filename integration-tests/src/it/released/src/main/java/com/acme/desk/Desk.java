package com.acme.desk;

import com.acme.hr.EmploymentContract;
import com.acme.hr.training.Application;
import com.acme.hr.training.ApplicationWorkflow;
import com.acme.hr.training.ApplicationWorkflow.Event;
import com.acme.hr.training.ApplicationWorkflow.Role;
import com.acme.hr.training.ApplicationWorkflow.State;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.RefusalException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** A program written against the first release. Never adapt it to a later one. */
public final class Desk {
  private static final ApplicationWorkflow MACHINE =
      ApplicationWorkflow.create(application -> application.cost() <= 1000);
  private static final Application COURSE =
      Application.builder().course("Kurdish").cost(900).motivation("New office").build();

  private Desk() {}

  /** Submits an application, and stores its position in the given file. */
  public static void main(String[] arguments) throws IOException {
    Position<State> start = MACHINE.start(ApplicationWorkflow.WORKFLOW_AUDITED);
    Position<State> submitted = MACHINE.fire(start, Event.SUBMIT, Set.of(Role.APPLICANT), COURSE);
    Files.writeString(Path.of(arguments[0]), submitted.toJsonString());
  }

  /** Takes the application on from its stored position, and tells what happened. */
  public static List<String> audit(String stored) {
    Position<State> at = MACHINE.position(stored);
    List<String> story = new ArrayList<>(List.of(describe(at)));
    Set<Role> auditor = Set.of(Role.AUDITOR);
    for (Application each : List.of(COURSE.toBuilder().cost(1001).build(), COURSE)) {
      try {
        story.add(describe(MACHINE.fire(at, Event.APPROVE, auditor, each)));
      } catch (RefusalException refused) {
        story.add(refused.reason().name());
      }
    }
    return story;
  }

  /** Fills in a contract, and tells what happened. */
  public static List<String> hire() throws IOException {
    EmploymentContract.Builder draft =
        EmploymentContract.builder()
            .jobTitle("Site reliability engineer")
            .startDate(LocalDate.of(2027, 3, 1))
            .workSchedule(EmploymentContract.WorkSchedule.PART_TIME)
            .hoursPerWeek(24)
            .annualSalary(3_600_000)
            .onCall(true)
            .workplace(place -> place.arrangement(EmploymentContract.Workplace.Arrangement.REMOTE));
    List<String> story = new ArrayList<>();
    story.add("shows " + draft.formState().field("/on_call_allowance").constValue());
    try {
      draft.build();
    } catch (ValidationException refused) {
      refused.result().violations().forEach(each -> story.add(each.pointer() + " " + each.keyword()));
    }
    ObjectMapper mapper = new ObjectMapper();
    String body = mapper.writeValueAsString(draft.withForcedValues().build());
    story.add("sends " + mapper.readValue(body, EmploymentContract.class).onCallAllowance());
    return story;
  }

  private static String describe(Position<State> at) {
    return at.workflow() + " " + at.state().name() + " " + at.sequence();
  }
}
