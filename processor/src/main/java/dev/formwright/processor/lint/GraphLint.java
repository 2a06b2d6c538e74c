package dev.formwright.processor.lint;

import dev.formwright.processor.input.WorkflowReach;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Transition;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Finds the ambiguous events of a workflow, and what can never be reached or fired. */
public final class GraphLint {
  private final WorkflowUnit unit;
  private final Definition<String, String, String> workflow;
  private final Problems problems;
  private final Map<String, Set<Integer>> sequencesByState = new HashMap<>();

  public GraphLint(
      WorkflowUnit unit, Definition<String, String, String> workflow, Problems problems) {
    this.unit = unit;
    this.workflow = workflow;
    this.problems = problems;
    for (Position<String> position : WorkflowReach.positions(workflow)) {
      sequencesByState
          .computeIfAbsent(position.state(), unused -> new TreeSet<>())
          .add(position.sequence());
    }
  }

  public void check() {
    Set<String> unreached = workflow.states();
    unreached.removeAll(sequencesByState.keySet());
    Map<List<String>, List<Transition<String, String, String>>> rivals = new HashMap<>();
    for (Transition<String, String, String> transition : workflow.transitions()) {
      if (unreached.remove(transition.state())) {
        reportUnreachable(transition.state(), unit.locate(transition, "state"));
      }
      if (unreached.remove(transition.transitionInto())) {
        reportUnreachable(transition.transitionInto(), unit.locate(transition, "transition_into"));
      }
      checkUsable(transition);
      List<Transition<String, String, String>> earlier =
          rivals.computeIfAbsent(
              List.of(transition.state(), transition.event()), unused -> new ArrayList<>());
      earlier.stream()
          .filter(other -> compete(other, transition))
          .findFirst()
          .ifPresent(other -> reportAmbiguous(transition, other));
      earlier.add(transition);
    }
  }

  private void checkUsable(Transition<String, String, String> transition) {
    Set<Integer> sequences = sequencesAt(transition.state());
    int sequence = transition.sequence();
    if (!transition.changesState()) {
      reportDead(transition, "transition_into", "it does not change the state.");
    } else if (!sequences.isEmpty()
        && !sequences.contains(sequence)
        && !sequences.contains(sequence - 1)) {
      reportDead(
          transition,
          "sequence",
          "its sequence is " + sequence + ", and the state is only reached at " + sequences + ".");
    }
  }

  /** Two different conditions may exclude each other, so they are judged when the event fires. */
  private boolean compete(
      Transition<String, String, String> one, Transition<String, String, String> other) {
    int lower = Math.min(one.sequence(), other.sequence());
    int gap = Math.max(one.sequence(), other.sequence()) - lower;
    boolean possibleTogether = gap == 0 || (gap == 1 && sequencesAt(one.state()).contains(lower));
    boolean sameCaller = one.isOpenToAnyone() || other.admits(one.roles());
    boolean holdTogether =
        one.condition() == null
            || other.condition() == null
            || one.condition().toString().equals(other.condition().toString());
    return possibleTogether
        && sameCaller
        && holdTogether
        && one.changesState()
        && other.changesState();
  }

  private Set<Integer> sequencesAt(String state) {
    return sequencesByState.getOrDefault(state, Set.of());
  }

  private void reportAmbiguous(
      Transition<String, String, String> transition, Transition<String, String, String> other) {
    String message =
        "In the workflow \"%s\", one caller can be allowed both %s and the transition to \"%s\" at %s."
            .formatted(workflow.id(), transition, other.transitionInto(), unit.locate(other));
    problems.add(
        Problem.error("ambiguous-event", unit.locate(transition, "event"), message)
            .withHint("Give them different events or roles, or a different condition each."));
  }

  private void reportUnreachable(String state, Location location) {
    String message =
        "In the workflow \"%s\", no events lead from the initial state \"%s\" to \"%s\"."
            .formatted(workflow.id(), workflow.start().state(), state);
    problems.add(
        Problem.warning("unreachable-state", location, message)
            .withHint(NearMiss.hint(state, sequencesByState.keySet())));
  }

  private void reportDead(Transition<String, String, String> transition, String key, String cause) {
    String message =
        "In the workflow \"%s\", %s is never allowed: %s"
            .formatted(workflow.id(), transition, cause);
    problems.add(Problem.warning("dead-transition", unit.locate(transition, key), message));
  }
}
