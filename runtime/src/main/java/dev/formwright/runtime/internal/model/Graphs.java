package dev.formwright.runtime.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Walks over the node graph that use no stack, since references can chain without bound. */
public final class Graphs {
  private Graphs() {}

  /** The given nodes and all that they lead to, each once, nearest first. */
  public static List<SchemaNode> closure(
      Collection<SchemaNode> start, Function<SchemaNode, List<SchemaNode>> edges) {
    Set<SchemaNode> seen = new LinkedHashSet<>(start);
    List<SchemaNode> nodes = new ArrayList<>(seen);
    for (int i = 0; i < nodes.size(); i++) {
      for (SchemaNode next : edges.apply(nodes.get(i))) {
        if (seen.add(next)) {
          nodes.add(next);
        }
      }
    }
    return nodes;
  }

  /** The nodes and all that they lead to, each after those it leads to, as far as cycles allow. */
  public static List<SchemaNode> postOrder(
      Collection<SchemaNode> start, Function<SchemaNode, List<SchemaNode>> edges) {
    List<SchemaNode> order = new ArrayList<>();
    Set<SchemaNode> seen = new HashSet<>();
    Deque<SchemaNode> path = new ArrayDeque<>();
    Deque<Iterator<SchemaNode>> pending = new ArrayDeque<>(List.of(start.iterator()));
    while (!pending.isEmpty()) {
      if (pending.element().hasNext()) {
        SchemaNode next = pending.element().next();
        if (seen.add(next)) {
          path.push(next);
          pending.push(edges.apply(next).iterator());
        }
      } else {
        pending.pop();
        if (!path.isEmpty()) {
          order.add(path.pop());
        }
      }
    }
    return order;
  }

  /** The groups of nodes that lead to one another, or of one node that leads to itself. */
  public static List<List<SchemaNode>> cycles(
      Collection<SchemaNode> start, Function<SchemaNode, List<SchemaNode>> edges) {
    List<SchemaNode> order = postOrder(start, edges);
    Map<SchemaNode, List<SchemaNode>> sources = new HashMap<>();
    for (SchemaNode node : order) {
      for (SchemaNode next : edges.apply(node)) {
        sources.computeIfAbsent(next, unused -> new ArrayList<>()).add(node);
      }
    }
    Collections.reverse(order);
    Set<SchemaNode> placed = new HashSet<>();
    List<List<SchemaNode>> cycles = new ArrayList<>();
    for (SchemaNode node : order) {
      if (!placed.contains(node)) {
        List<SchemaNode> group =
            closure(
                List.of(node),
                each ->
                    sources.getOrDefault(each, List.of()).stream()
                        .filter(source -> !placed.contains(source))
                        .toList());
        placed.addAll(group);
        if (group.size() > 1 || sources.getOrDefault(node, List.of()).contains(node)) {
          cycles.add(group);
        }
      }
    }
    return cycles;
  }
}
