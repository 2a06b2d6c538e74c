package dev.formwright.runtime.internal.model.plan;

import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the nodes that recurse, and those that could meet one value exponentially often. */
final class Repetition {
  /** A node that unfolds to fewer nodes than this is cheaper to run again than to remember. */
  private static final int HEAVY = 2_000;

  private final Set<SchemaNode> cyclic = new HashSet<>();
  private final Set<SchemaNode> repeated = new HashSet<>();
  private final Set<SchemaNode> leadingToCycles = new HashSet<>();
  private final Map<SchemaNode, Integer> weights = new HashMap<>();

  Repetition(List<SchemaNode> entries, Function<SchemaNode, List<SchemaNode>> children) {
    Graphs.cycles(entries, children).forEach(cyclic::addAll);
    Map<SchemaNode, Integer> uses = new HashMap<>();

    List<SchemaNode> order = Graphs.postOrder(entries, children);
    for (SchemaNode node : order) {
      int weight = 1;
      for (SchemaNode child : children.apply(node)) {
        weight = Math.min(HEAVY, weight + (cyclic.contains(child) ? 1 : weightOf(child)));
        if (cyclic.contains(child) || leadingToCycles.contains(child)) {
          leadingToCycles.add(node);
        }
        uses.merge(child, 1, Integer::sum);
      }
      weights.put(node, weight);
    }
    for (SchemaNode node : Graphs.closure(order.stream().filter(this::forks).toList(), children)) {
      // One that only leads to a cycle may run again, since the cycle remembers for itself.
      if ((cyclic.contains(node) || weightOf(node) >= HEAVY) && uses.getOrDefault(node, 0) > 1) {
        repeated.add(node);
      }
    }
  }

  boolean isRecursive(SchemaNode node) {
    return cyclic.contains(node) && node.children().size() > Nodes.inPlace(node).size();
  }

  boolean isRepeated(SchemaNode node) {
    return repeated.contains(node);
  }

  /** Whether two of the node's applicators can do heavy work on one and the same value. */
  private boolean forks(SchemaNode node) {
    List<SchemaNode> inPlace = Nodes.inPlace(node);
    long ways = inPlace.stream().filter(this::isHeavy).count();
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      List<SchemaNode> below = link.value().children();
      if (!below.isEmpty() && !inPlace.contains(below.get(0))) {
        ways += below.stream().anyMatch(this::isHeavy) ? 1 : 0;
      }
      if (link.value() instanceof Keyword.Members members) {
        ways += members.patterns().stream().filter(each -> isHeavy(each.schema())).count();
      }
    }
    return ways > 1;
  }

  private boolean isHeavy(SchemaNode node) {
    return leadingToCycles.contains(node) || weightOf(node) >= HEAVY;
  }

  private int weightOf(SchemaNode node) {
    return weights.getOrDefault(node, 0);
  }
}
