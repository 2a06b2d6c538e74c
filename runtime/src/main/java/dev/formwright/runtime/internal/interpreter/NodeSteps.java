package dev.formwright.runtime.internal.interpreter;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.internal.model.SchemaNode;

/** The steps of one node. It exists before they do, so that recursive nodes can call each other. */
final class NodeSteps implements Step {
  private final SchemaNode node;
  private final int id;
  private final boolean remembered;
  private final boolean recursive;
  private final boolean hasScope;
  private Step[] conditions = {};
  private Step checks = PASS;

  NodeSteps(SchemaNode node, int id, boolean remembered, boolean recursive) {
    this.node = node;
    this.id = id;
    this.remembered = remembered;
    this.recursive = recursive;
    this.hasScope = node.scope() != null;
  }

  void define(Step[] conditionSteps, Step checkSteps) {
    this.conditions = conditionSteps;
    this.checks = checkSteps;
  }

  @Override
  public boolean run(JsonNode value, Context context, Frame outer) {
    return remembered
        ? context.once(id, value, (same, inner) -> runNow(same, inner, outer))
        : runNow(value, context, outer);
  }

  private boolean runNow(JsonNode value, Context around, Frame outer) {
    Context context = recursive ? around.inside(value) : around;
    return checks.run(value, context, enter(value, context, outer));
  }

  boolean isRecursive() {
    return recursive;
  }

  Frame enter(JsonNode value, Context context, Frame outer) {
    Frame frame = hasScope || conditions.length > 0 ? new Frame(outer, node, value) : outer;
    for (Step condition : conditions) {
      condition.run(value, context, frame);
    }
    return frame;
  }
}
