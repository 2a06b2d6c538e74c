package dev.formwright.processor.lint;

import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** Runs the build's own checks on loaded models. They only give warnings. */
public final class FormAdvice {
  private FormAdvice() {}

  /** Checks each node once, however many of the models share it. */
  public static void check(List<SchemaModel> models, Problems problems) {
    List<SchemaNode> nodes = nodesOf(models.stream());
    Set<SchemaNode> inForms = new HashSet<>(nodesOf(models.stream().filter(SchemaModel::form)));
    LikelySlips slips = new LikelySlips(nodes);
    for (SchemaNode node : nodes) {
      slips.check(node, problems);
      node.clauses().forEach(clause -> LoosenedLimits.check(clause, problems));
      SubGroups.check(node, problems);
      if (inForms.contains(node)) {
        OptionTraps.check(node, problems);
        AbsentSelectors.check(node, problems);
        UnicodePatterns.check(node, problems);
      }
    }
  }

  private static List<SchemaNode> nodesOf(Stream<SchemaModel> models) {
    return Graphs.closure(models.map(SchemaModel::root).toList(), SchemaNode::children);
  }
}
