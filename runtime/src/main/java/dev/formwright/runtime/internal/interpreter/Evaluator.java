package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Check;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.internal.wording.Reasons;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** A model compiled to closures. Immutable once constructed, and thread-safe. */
public final class Evaluator {
  private final Plan plan;
  private final List<SchemaNode> entries;
  private final String rootFile;
  private final @Nullable Supervisor supervisor;
  private final Map<SchemaNode, NodeSteps> programs = new HashMap<>();
  private final Map<Condition, Slot> slots = new HashMap<>();

  private int unions;

  // Worked out at the first violation. A race only does that twice.
  private volatile @Nullable Reasons reasons;

  private record Slot(SchemaNode owner, int index) {}

  /** Compiles the entries and all they lead to. The first entry's file counts as the root's. */
  public Evaluator(List<SchemaNode> entries) {
    this(entries, false);
  }

  /** An evaluator that may also test the conditions that no check needs, as form state does. */
  public Evaluator(List<SchemaNode> entries, boolean everyCondition) {
    this(entries, everyCondition, null);
  }

  /** An evaluator whose steps run under a supervisor. It is only as thread-safe as that is. */
  public Evaluator(SchemaNode root, Supervisor supervisor) {
    this(List.of(root), false, supervisor);
  }

  private Evaluator(
      List<SchemaNode> entries, boolean everyCondition, @Nullable Supervisor supervisor) {
    this.supervisor = supervisor;
    this.entries = entries;
    this.plan = new Plan(entries, everyCondition);
    this.rootFile = entries.get(0).location().file();
    for (SchemaNode node : plan.nodes()) {
      // A remembered verdict would not tell a supervisor what it rests on.
      boolean remembered = supervisor == null && plan.isRemembered(node);
      programs.put(node, new NodeSteps(node, programs.size(), remembered, plan.isRecursive(node)));
      for (int i = 0; i < node.conditions().size(); i++) {
        slots.put(node.conditions().get(i), new Slot(node, i));
      }
    }
    for (SchemaNode node : plan.nodes()) {
      program(node).define(conditionSteps(node), ClauseSteps.compile(this, node));
    }
  }

  /** The checks of a node that depends on none around it, such as the root. */
  public Check check(SchemaNode node) {
    NodeSteps program = program(node);
    Frame outermost = supervisor == null ? Frame.OUTERMOST : new Frame(supervisor);
    return (value, context) -> program.run(value, context, outermost);
  }

  /** Tests a node's conditions against a value, and runs none of its checks. */
  public Frame enter(SchemaNode node, JsonNode value, Context context, Frame outer) {
    return program(node).enter(value, context, outer);
  }

  /** Whether the value is valid against a node that stands within the frame. */
  public boolean accepts(SchemaNode node, JsonNode value, Context context, Frame outer) {
    return program(node).run(value, context.quiet(), outer);
  }

  /** Whether a guard holds, given the frame of the node that it belongs to. */
  public boolean holdsIn(Guard guard, Frame frame) {
    List<Guard.Outcome> outcomes = guard.outcomes();
    for (int i = 0; i < outcomes.size(); i++) {
      Slot slot = Objects.requireNonNull(slots.get(outcomes.get(i).condition()));
      if (frame.outcome(slot.owner, slot.index) != outcomes.get(i).holds()) {
        return false;
      }
    }
    return true;
  }

  /** Whether the node steps into its value and can come round again. */
  public boolean isRecursive(SchemaNode node) {
    return program(node).isRecursive();
  }

  NodeSteps program(SchemaNode node) {
    return Objects.requireNonNull(programs.get(node), "The node was not compiled.");
  }

  int nextUnionId() {
    return unions++;
  }

  @Nullable Supervisor supervisor() {
    return supervisor;
  }

  Step clause(Step step) {
    return supervisor == null ? step : supervisor.clause(step);
  }

  Step keyword(Guarded<Keyword> link, Step step) {
    return supervisor == null ? step : supervisor.keyword(link, step);
  }

  Step computed(Constraint constraint, Guarded<Operand> link, Step step) {
    return supervisor == null ? step : supervisor.computed(constraint, link, step);
  }

  @Nullable String reason(Location location, @Nullable Keyword keyword) {
    if (supervisor != null) {
      // It has words of its own, and most failures that it sees are only supposed.
      return null;
    }
    Reasons all = reasons;
    if (all == null) {
      all = new Reasons(entries);
      reasons = all;
    }
    return all.at(location, keyword);
  }

  String where(Location location) {
    return Plan.schemaLocation(location, rootFile);
  }

  Predicate<Frame> holds(Guard guard) {
    Predicate<Frame> all = null;
    for (Guard.Outcome outcome : guard.outcomes()) {
      Slot slot = Objects.requireNonNull(slots.get(outcome.condition()));
      Predicate<Frame> one = frame -> frame.outcome(slot.owner, slot.index) == outcome.holds();
      all = all == null ? one : all.and(one);
    }
    return all == null ? frame -> true : all;
  }

  Predicate<Frame> anyHolds(List<Guard> guards) {
    return guards.stream().map(this::holds).reduce(Predicate::or).orElseThrow();
  }

  /** Picks the link of a chain that is in force. */
  <T, R> Function<Frame, @Nullable R> choice(
      List<Guarded<T>> chain, Function<Guarded<T>, R> compile) {
    List<Predicate<Frame>> guards = chain.stream().map(link -> holds(link.guard())).toList();
    List<R> values = chain.stream().map(compile).toList();
    return frame -> {
      for (int i = guards.size() - 1; i >= 0; i--) {
        if (guards.get(i).test(frame)) {
          return values.get(i);
        }
      }
      return null;
    };
  }

  private Step[] conditionSteps(SchemaNode node) {
    List<Step> steps = new ArrayList<>();
    for (Condition condition : plan.conditionsOf(node)) {
      int index = Objects.requireNonNull(slots.get(condition)).index;
      Predicate<Frame> reached = holds(condition.precondition());
      NodeSteps test = program(condition.test());
      Step plain =
          (value, context, frame) -> reached.test(frame) && test.run(value, context, frame);
      Step holds = supervisor == null ? plain : supervisor.condition(condition, plain);
      steps.add(
          (value, context, frame) -> {
            frame.outcomes[index] = holds.run(value, context.quiet(), frame);
            return true;
          });
    }
    return steps.toArray(new Step[0]);
  }
}
