package dev.formwright.processor.drift.workflows;

import dev.formwright.processor.drift.workflows.WorkflowChange.Effect;
import dev.formwright.processor.input.WorkflowReach;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.typemodel.MachineNames;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Position;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Compares two versions of a workflow file by meaning, whatever its order and its role files. */
public final class WorkflowComparison {
  private final WorkflowUnit before;
  private final WorkflowUnit after;
  private final List<WorkflowChange> changes = new ArrayList<>();

  private WorkflowComparison(WorkflowUnit before, WorkflowUnit after) {
    this.before = before;
    this.after = after;
  }

  public static List<WorkflowChange> between(WorkflowUnit before, WorkflowUnit after) {
    WorkflowComparison comparison = new WorkflowComparison(before, after);
    comparison.compareWorkflows();
    comparison.compareSource();
    return List.copyOf(comparison.changes);
  }

  private void compareWorkflows() {
    Map<String, Definition<String, String, String>> current = new LinkedHashMap<>();
    after.workflows().forEach(workflow -> current.put(workflow.id(), workflow));
    for (Definition<String, String, String> old : before.workflows()) {
      Definition<String, String, String> now = current.remove(old.id());
      if (now == null) {
        String message =
            "The workflow \"%s\" is gone, which strands its stored positions.".formatted(old.id());
        changes.add(
            new WorkflowChange(
                "removed-workflow",
                Effect.STRANDS,
                old.id(),
                top(),
                message,
                old.start().toJson()));
      } else {
        compareStates(old, now);
        changes.addAll(new TransitionComparison(old, now, after).changes());
      }
    }
    for (String id : current.keySet()) {
      add(
          "added-workflow",
          Effect.EXTENDS,
          id,
          "The workflow \"%s\" is new, and code built earlier cannot read its positions."
              .formatted(id));
    }
  }

  private void compareStates(
      Definition<String, String, String> old, Definition<String, String, String> now) {
    Set<Position<String>> reached = WorkflowReach.positions(old);
    for (String state : without(old.states(), now.states())) {
      // One that no events led to may still be stored, from a version before the old one.
      Position<String> stored =
          reached.stream()
              .filter(position -> position.state().equals(state))
              .findFirst()
              .orElse(new Position<>(old.id(), state, old.start().sequence()));
      String message =
          "The state \"%s\" is gone from the workflow \"%s\", which strands the stored positions in it."
              .formatted(state, old.id());
      changes.add(
          new WorkflowChange(
              "removed-state",
              Effect.STRANDS,
              old.id() + "/" + state,
              after.locate(now),
              message,
              stored.toJson()));
    }
    for (String state : without(now.states(), old.states())) {
      add(
          "added-state",
          Effect.EXTENDS,
          old.id() + "/" + state,
          "The state \"%s\" is new in the workflow \"%s\", and code built earlier cannot read a position in it."
              .formatted(state, old.id()));
    }
    if (!old.start().equals(now.start())) {
      add(
          "changed-start",
          Effect.NARROWS,
          old.id(),
          "The workflow \"%s\" now starts in \"%s\" at sequence %s."
              .formatted(old.id(), now.start().state(), now.start().sequence()));
    }
  }

  private void compareSource() {
    MachineNames old = new MachineNames(before, "");
    MachineNames now = new MachineNames(after, "");
    String machine = old.machine.simpleName();
    if (old.idConstants.size() == 1 && now.idConstants.size() > 1) {
      add(
          "changed-machine",
          Effect.SOURCE,
          "start",
          machine + ".start() now needs a workflow's id.");
    }
    if (!before.source().schemaFile().equals(after.source().schemaFile())) {
      add(
          "changed-machine",
          Effect.SOURCE,
          "schema",
          machine + " now takes the payload of " + after.source().schemaFile() + ".");
    }
    compareMembers("workflow", machine, old.idConstants, now.idConstants);
    compareMembers("state", old.states, now.states);
    compareMembers("event", old.events, now.events);
    compareMembers("role", old.roles, now.roles);
    compareCallbacks("guard", old.guards, now.guards);
    compareCallbacks("hook", old.hooks, now.hooks);
  }

  private void compareCallbacks(String kind, MachineNames.Group old, MachineNames.Group now) {
    compareMembers(kind, old, now);
    for (String name : without(now.members().keySet(), old.members().keySet())) {
      add(
          "added-" + kind,
          Effect.SOURCE,
          name,
          "The application must now implement " + now.type() + "." + now.members().get(name) + ".");
    }
  }

  private void compareMembers(String kind, MachineNames.Group old, MachineNames.Group now) {
    compareMembers(kind, old.type().toString(), old.members(), now.members());
  }

  private void compareMembers(
      String kind, String owner, Map<String, String> old, Map<String, String> now) {
    old.forEach(
        (written, name) -> {
          if (!name.equals(now.get(written))) {
            String fate = now.containsKey(written) ? "is now named " + now.get(written) : "is gone";
            add(
                "removed-" + kind,
                Effect.SOURCE,
                written,
                "%s.%s, for the %s \"%s\", %s.".formatted(owner, name, kind, written, fate));
          }
        });
  }

  private void add(String id, Effect effect, String subject, String message) {
    changes.add(new WorkflowChange(id, effect, subject, top(), message, null));
  }

  private Location top() {
    return Location.startOf(after.file());
  }

  private static List<String> without(Set<String> names, Set<String> others) {
    return names.stream().filter(name -> !others.contains(name)).toList();
  }
}
