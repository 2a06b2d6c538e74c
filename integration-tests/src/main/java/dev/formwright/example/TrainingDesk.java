package dev.formwright.example;

import dev.formwright.example.hr.training.Application;
import dev.formwright.example.hr.training.ApplicationWorkflow;
import dev.formwright.example.hr.training.ApplicationWorkflow.Event;
import dev.formwright.example.hr.training.ApplicationWorkflow.Role;
import dev.formwright.example.hr.training.ApplicationWorkflow.State;
import dev.formwright.runtime.workflow.Position;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;

/** Takes applications for a shared training budget, and keeps them as a database would: as JSON. */
final class TrainingDesk {
  private record Row(String application, String position) {}

  private final List<Row> rows = new ArrayList<>();
  private final ApplicationWorkflow machine;
  private long budget;

  TrainingDesk(long initialBudget) {
    budget = initialBudget;
    machine =
        ApplicationWorkflow.create(application -> application.cost() <= budget)
            .after(
                move -> {
                  if (move.to().state() == State.APPROVED) {
                    budget -= move.payload().cost();
                  }
                });
  }

  /** Saves a new application and gives its number. */
  int save(String workflow, Application application) {
    rows.add(new Row(application.toJsonString(), machine.start(workflow).toJsonString()));
    return rows.size() - 1;
  }

  /** Fires an event on an edited application. A refusal leaves the stored row as it was. */
  State act(int number, Role caller, Event event, UnaryOperator<Application.Builder> edit) {
    Application edited = edit.apply(application(number).toBuilder()).build();
    Position<State> next = machine.fire(position(number), event, Set.of(caller), edited);
    rows.set(number, new Row(edited.toJsonString(), next.toJsonString()));
    return next.state();
  }

  /** The buttons to show to a caller. */
  Set<Event> choices(int number, Role caller) {
    return machine.allowedEvents(position(number), Set.of(caller), application(number));
  }

  Position<State> position(int number) {
    return machine.position(rows.get(number).position());
  }

  long budget() {
    return budget;
  }

  private Application application(int number) {
    return Application.fromJson(rows.get(number).application());
  }
}
