package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Unfolds the nodes of one schema model. Not thread-safe. */
public final class Unfolder {
  /** A value whose schema has more nodes than this, counting each use, is taken on its own. */
  private static final int MOST_NODES = 1_500;

  private final Plan plan;
  private final Map<SchemaNode, Integer> sizes = new HashMap<>();
  private final Map<SchemaNode, Integer> serials = new HashMap<>();
  private final Map<SchemaNode, Demands> alone = new HashMap<>();

  /** Decides what becomes of a large schema at an address. */
  @FunctionalInterface
  public interface Labels {
    /** The label of its {@code Atom.Fits}, or null to unfold it all the same. */
    @Nullable String of(Address at, SchemaNode schema);
  }

  public Unfolder(SchemaModel model) {
    this.plan = new Plan(List.of(model.root()));
    for (SchemaNode node : Graphs.postOrder(List.of(model.root()), SchemaNode::children)) {
      int size = 1;
      for (SchemaNode child : node.children()) {
        // A child without a size is an ancestor too.
        size = Math.min(MOST_NODES, size + sizes.getOrDefault(child, MOST_NODES));
      }
      sizes.put(node, size);
      serials.put(node, serials.size());
    }
  }

  /** The demands of a node that depends on no condition around it, in a tree of their own. */
  public Demands alone(SchemaNode node) {
    return alone.computeIfAbsent(
        node, unused -> settled(node, Address.root(), (at, schema) -> ownLabel(schema)));
  }

  /** Unfolds until the tree stops growing, since "any other member" depends on the tree. */
  public Demands settled(SchemaNode node, Address root, Labels labels) {
    while (true) {
      int size = root.size();
      Demands demands = new Unfolding(this, root, labels).of(node);
      if (root.size() == size) {
        return demands;
      }
    }
  }

  public boolean has(SchemaNode node) {
    return serials.containsKey(node);
  }

  /** A label that no other node of this model has. */
  public String ownLabel(SchemaNode node) {
    return "node " + serials.get(node);
  }

  boolean isLarge(SchemaNode node) {
    return sizes.getOrDefault(node, 0) >= MOST_NODES && needs(node).conditions().isEmpty();
  }

  Plan.Needs needs(SchemaNode node) {
    return plan.needs(node);
  }
}
