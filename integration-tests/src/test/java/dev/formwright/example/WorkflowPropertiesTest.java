package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.example.hr.training.Application;
import dev.formwright.example.hr.training.ApplicationWorkflow;
import dev.formwright.example.hr.training.ApplicationWorkflow.Event;
import dev.formwright.example.hr.training.ApplicationWorkflow.Role;
import dev.formwright.example.hr.training.ApplicationWorkflow.State;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.RefusalException;
import dev.formwright.runtime.workflow.Workflow;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.statistics.Statistics;

/** Holds both machines to an oracle that states the example's rules without the workflow files. */
class WorkflowPropertiesTest {
  private static final Workflow LOADED =
      Workflow.load(Path.of("src/main/schemas/training/application.workflow.yaml"));

  record Request(
      Event event,
      Set<Role> roles,
      long cost,
      String motivation,
      String comment,
      boolean funded,
      boolean hookFails) {
    Application payload() {
      return Application.builder()
          .course("Kurdish")
          .cost(cost)
          .motivation(motivation)
          .auditorComment(comment)
          .build();
    }

    void runHook() {
      if (hookFails) {
        throw new IllegalStateException("The mail server is down.");
      }
    }
  }

  @Provide
  Arbitrary<List<Request>> histories() {
    Arbitrary<String> text =
        Arbitraries.of("given", "given", "given", "given", "given", "", " ").injectNull(0.1);
    return Combinators.combine(
            Arbitraries.of(Event.class),
            Arbitraries.<Set<Role>>of(
                Set.of(), Set.of(Role.APPLICANT), Set.of(Role.AUDITOR), Set.of(Role.values())),
            Arbitraries.of(0L, 200L, 201L, 5000L, 5001L),
            text,
            text,
            Arbitraries.of(true, false),
            Arbitraries.of(1, 2, 3, 4, 5).map(die -> die == 5))
        .as(Request::new)
        .list()
        .ofMinSize(40)
        .ofMaxSize(120);
  }

  @Property(seed = "20240611", tries = 100)
  void noHistoryGetsRoundARoleGuardOrParameter(@ForAll("histories") List<Request> history) {
    for (String workflow : List.of("audited", "express")) {
      Position<State> at = new Position<>(workflow, State.SAVED, 1);
      for (Request request : history) {
        Position<State> expected = request.hookFails() ? at : oracle(at, request);
        assertThat(generated(at, request)).as("%s at %s", request, at).isEqualTo(expected);
        assertThat(loaded(at, request)).as("%s at %s", request, at).isEqualTo(expected.toJson());
        Statistics.collect(expected.equals(at) ? "refused" : workflow + " " + request.event());
        boolean closed = at.state() == State.APPROVED || at.state() == State.REJECTED;
        at = closed ? moved(at, State.SAVED, 1) : expected;
      }
    }
    Statistics.coverage(
        seen -> {
          Stream.of(Event.values())
              .forEach(event -> seen.check("audited " + event).count(count -> count >= 20));
          seen.check("express " + Event.SUBMIT).count(count -> count >= 20);
        });
  }

  private static Position<State> oracle(Position<State> at, Request request) {
    boolean applicant = request.roles().contains(Role.APPLICANT);
    if (at.workflow().equals("express")) {
      boolean passes =
          at.state() == State.SAVED
              && request.event() == Event.SUBMIT
              && applicant
              && request.cost() <= 200;
      return passes ? moved(at, State.APPROVED, 1) : at;
    }
    boolean mayApply = applicant && request.cost() <= 5000 && isGiven(request.motivation());
    boolean mayJudge = request.roles().contains(Role.AUDITOR) && at.state() == State.SUBMITTED;
    return switch (request.event()) {
      case SUBMIT -> mayApply && at.state() == State.SAVED ? moved(at, State.SUBMITTED, 1) : at;
      case RESUBMIT ->
          mayApply && at.state() == State.SENT_BACK ? moved(at, State.SUBMITTED, 1) : at;
      case SEND_BACK -> mayJudge && isGiven(request.comment()) ? moved(at, State.SENT_BACK, 1) : at;
      case APPROVE -> mayJudge && request.funded() ? moved(at, State.APPROVED, 2) : at;
      case REJECT -> mayJudge && isGiven(request.comment()) ? moved(at, State.REJECTED, 2) : at;
    };
  }

  private static Position<State> generated(Position<State> at, Request request) {
    try {
      return ApplicationWorkflow.create(application -> request.funded())
          .after(move -> request.runHook())
          .fire(at, request.event(), request.roles(), request.payload());
    } catch (RefusalException refused) {
      return at;
    }
  }

  private static JsonNode loaded(Position<State> at, Request request) {
    Position<String> from = LOADED.position(at.toJson());
    Set<String> roles = request.roles().stream().map(Role::value).collect(Collectors.toSet());
    try {
      return LOADED
          .withGuard("budget_available?", application -> request.funded())
          .before(move -> request.runHook())
          .fire(from, request.event().value(), roles, request.payload().toJson())
          .toJson();
    } catch (RefusalException refused) {
      return from.toJson();
    }
  }

  private static Position<State> moved(Position<State> at, State state, int sequence) {
    return new Position<>(at.workflow(), state, sequence);
  }

  private static boolean isGiven(String text) {
    return "given".equals(text);
  }
}
