package dev.formwright.processor.lint;

import dev.formwright.runtime.diagnosis.Problems;
import dev.formwright.runtime.model.SchemaModel;
import dev.formwright.runtime.model.SchemaNode;

/** Runs the build's own checks on a loaded model. */
public final class FormAdvice {
  private FormAdvice() {}

  public static void check(SchemaModel model, Problems problems) {
    for (SchemaNode node : model.root().reachable()) {
      LikelySlips.check(node, problems);
      node.clauses().forEach(clause -> LoosenedLimits.check(clause, problems));
      SubGroups.check(node, problems);
    }
  }
}
