package dev.formwright.processor.lint;

import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.List;

/** Runs the build's own checks on a loaded model. */
public final class FormAdvice {
  private FormAdvice() {}

  public static void check(SchemaModel model, Problems problems) {
    List<SchemaNode> nodes = model.root().reachable();
    LikelySlips slips = new LikelySlips(nodes);
    for (SchemaNode node : nodes) {
      slips.check(node, problems);
      node.clauses().forEach(clause -> LoosenedLimits.check(clause, problems));
      SubGroups.check(node, problems);
      if (model.form()) {
        OptionTraps.check(node, problems);
        AbsentSelectors.check(node, problems);
        UnicodePatterns.check(node, problems);
      }
    }
  }
}
