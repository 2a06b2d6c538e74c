package dev.formwright.processor.drift.workflows;

import dev.formwright.processor.drift.workflows.WorkflowChange.Effect;
import dev.formwright.processor.input.WorkflowReach;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Transition;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Asks, at each position that may be stored, whether every caller can still do what they could. */
final class TransitionComparison {
  private final Definition<String, String, String> before;
  private final Definition<String, String, String> after;
  private final WorkflowUnit unit;
  private final Map<String, WorkflowChange> changes = new LinkedHashMap<>();

  TransitionComparison(
      Definition<String, String, String> before,
      Definition<String, String, String> after,
      WorkflowUnit afterUnit) {
    this.before = before;
    this.after = after;
    this.unit = afterUnit;
  }

  Collection<WorkflowChange> changes() {
    Set<String> kept = after.states();
    for (Position<String> at : storedPositions()) {
      if (kept.contains(at.state())) {
        List<Transition<String, String, String>> old = WorkflowReach.exits(before, at);
        List<Transition<String, String, String>> now = WorkflowReach.exits(after, at);
        old.forEach(transition -> checkKept(at, transition, sameEvent(now, transition)));
        now.forEach(transition -> checkNew(transition, sameEvent(old, transition)));
      }
    }
    return changes.values();
  }

  /** A transition that the start no longer leads to may serve positions of an earlier version. */
  private Set<Position<String>> storedPositions() {
    Set<Position<String>> positions = WorkflowReach.positions(before);
    Set<String> reached = positions.stream().map(Position::state).collect(Collectors.toSet());
    before.transitions().stream()
        .filter(transition -> !reached.contains(transition.state()))
        .forEach(
            transition ->
                positions.add(
                    new Position<>(before.id(), transition.state(), transition.sequence())));
    return positions;
  }

  private void checkKept(
      Position<String> at,
      Transition<String, String, String> old,
      List<Transition<String, String, String>> now) {
    if (now.isEmpty()) {
      String stuck =
          WorkflowReach.exits(after, at).isEmpty()
              ? ", where stored positions now have no way on"
              : "";
      add(
          "removed-transition",
          Effect.NARROWS,
          old,
          unit.locate(after),
          "is no longer possible at sequence " + at.sequence() + stuck);
      return;
    }
    for (Set<String> caller : callers(old)) {
      if (!isCovered(old, caller, now)) {
        Transition<String, String, String> nearest =
            now.stream().filter(each -> each.admits(caller)).findFirst().orElse(now.get(0));
        String cause =
            nearest.admits(caller)
                ? String.join(" and ", demands(old, nearest))
                : "is no longer open to "
                    + (caller.isEmpty() ? "any caller" : "the role " + caller);
        add("narrowed-transition", Effect.NARROWS, old, unit.locate(nearest), cause);
      }
    }
  }

  private void checkNew(
      Transition<String, String, String> now, List<Transition<String, String, String>> old) {
    Location location = unit.locate(now);
    if (callers(now).stream().allMatch(caller -> isCovered(now, caller, old))) {
      if (old.stream().noneMatch(each -> JsonValues.equal(each.metadata(), now.metadata()))) {
        add("changed-metadata", Effect.NONE, now, location, "has other metadata");
      }
    } else if (hasRival(now, old)) {
      add(
          "competing-transition",
          Effect.NARROWS,
          now,
          location,
          "is allowed in new cases, in which it may make its event ambiguous");
    } else if (!changes.containsKey("narrowed-transition " + subject(now))) {
      add("widened-transition", Effect.NONE, now, location, "is allowed in new cases");
    }
  }

  /**
   * Whether an old transition to elsewhere is still there. One caller may hold the roles of both.
   */
  private boolean hasRival(
      Transition<String, String, String> now, List<Transition<String, String, String>> old) {
    return old.stream()
        .filter(each -> !each.endsLike(now))
        .anyMatch(each -> sameEvent(after.transitions(), each).stream().anyMatch(each::endsLike));
  }

  private static boolean isCovered(
      Transition<String, String, String> transition,
      Set<String> caller,
      List<Transition<String, String, String>> others) {
    return others.stream()
        .anyMatch(other -> other.admits(caller) && demands(transition, other).isEmpty());
  }

  /** What the second asks or does beyond the first, roles aside. */
  private static List<String> demands(
      Transition<String, String, String> first, Transition<String, String, String> second) {
    List<String> demands = new ArrayList<>();
    if (!second.endsLike(first)) {
      demands.add(
          "now leads to \"" + second.transitionInto() + "\" at sequence " + second.nextSequence());
    }
    if (second.condition() != null
        && !second.condition().toString().equals(String.valueOf(first.condition()))) {
      demands.add("now has the condition " + second.condition());
    }
    List<String> parameters = new ArrayList<>(second.requiredParameters());
    parameters.removeAll(first.requiredParameters());
    if (!parameters.isEmpty()) {
      demands.add("now requires " + parameters);
    }
    if (!second.beforeHook().equals(first.beforeHook())
        || !second.afterHook().equals(first.afterHook())) {
      demands.add("now runs other hooks");
    }
    return demands;
  }

  private static List<Set<String>> callers(Transition<String, String, String> transition) {
    return transition.isOpenToAnyone()
        ? List.of(Set.of())
        : transition.roles().stream().map(Set::of).toList();
  }

  private static List<Transition<String, String, String>> sameEvent(
      List<Transition<String, String, String>> all, Transition<String, String, String> like) {
    return all.stream()
        .filter(each -> each.event().equals(like.event()) && each.state().equals(like.state()))
        .toList();
  }

  private String subject(Transition<String, String, String> transition) {
    return String.join(
        "/", before.id(), transition.state(), transition.event(), transition.transitionInto());
  }

  /** One change for each transition, which names all the causes. */
  private void add(
      String id,
      Effect effect,
      Transition<String, String, String> transition,
      Location location,
      String cause) {
    String key = id + " " + subject(transition);
    WorkflowChange earlier = changes.get(key);
    String message =
        earlier == null
            ? "In the workflow \"" + before.id() + "\", " + transition
            : earlier.message() + " It";
    if (earlier == null || !earlier.message().contains(cause + ".")) {
      changes.put(
          key,
          new WorkflowChange(
              id, effect, subject(transition), location, message + " " + cause + ".", null));
    }
  }
}
