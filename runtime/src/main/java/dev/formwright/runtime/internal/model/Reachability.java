package dev.formwright.runtime.internal.model;

import java.util.BitSet;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Which roots lead to each node of a graph, found in one pass for all of them. */
public final class Reachability<T> {
  private final Map<T, BitSet> rootsByNode = new HashMap<>();

  public Reachability(List<T> roots, Function<T, List<T>> edges) {
    for (int i = 0; i < roots.size(); i++) {
      rootsByNode.computeIfAbsent(roots.get(i), unused -> new BitSet()).set(i);
    }
    for (List<T> component : Graphs.components(roots, edges)) {
      BitSet leading = rootsOf(component);
      for (T node : component) {
        rootsByNode.put(node, leading);
        edges.apply(node).forEach(next -> rootsByNode.merge(next, leading, Reachability::union));
      }
    }
  }

  /** The positions of the roots that lead to the node. */
  public BitSet rootsOf(T node) {
    return rootsOf(List.of(node));
  }

  /** The positions of the roots that lead to any of the nodes. */
  public BitSet rootsOf(Collection<T> nodes) {
    BitSet roots = new BitSet();
    for (T node : nodes) {
      BitSet own = rootsByNode.get(node);
      if (own != null) {
        roots.or(own);
      }
    }
    return roots;
  }

  private static BitSet union(BitSet first, BitSet second) {
    if (first.equals(second)) {
      return first;
    }
    BitSet both = (BitSet) first.clone();
    both.or(second);
    return both;
  }
}
