package dev.formwright.processor.input;

import dev.formwright.runtime.workflow.Definition;
import dev.formwright.runtime.workflow.Position;
import dev.formwright.runtime.workflow.Transition;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Where a workflow can get to, if every condition may hold and every role may be present. */
public final class WorkflowReach {
  private WorkflowReach() {}

  /** The positions, the start first. */
  public static Set<Position<String>> positions(Definition<String, String, String> workflow) {
    Set<Position<String>> reached = new LinkedHashSet<>(List.of(workflow.start()));
    Deque<Position<String>> waiting = new ArrayDeque<>(reached);
    while (!waiting.isEmpty()) {
      for (Transition<String, String, String> transition : exits(workflow, waiting.remove())) {
        Position<String> next =
            new Position<>(workflow.id(), transition.transitionInto(), transition.nextSequence());
        if (reached.add(next)) {
          waiting.add(next);
        }
      }
    }
    return reached;
  }

  /** The transitions that someone may be allowed to fire from a position. */
  public static List<Transition<String, String, String>> exits(
      Definition<String, String, String> workflow, Position<String> at) {
    return workflow.possible(at.state(), at.sequence()).stream()
        .filter(Transition::changesState)
        .filter(transition -> transition.isOpenToAnyone() || !transition.roles().isEmpty())
        .toList();
  }
}
