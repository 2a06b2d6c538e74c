package dev.formwright.runtime.internal.model;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;

/** Walks over graphs of nodes that use no stack, since references can chain without bound. */
public final class Graphs {
  private Graphs() {}

  /** The given nodes and all that they lead to, each once, nearest first. */
  public static <T> List<T> closure(Collection<T> start, Function<T, List<T>> edges) {
    Set<T> seen = new LinkedHashSet<>(start);
    List<T> nodes = new ArrayList<>(seen);
    for (int i = 0; i < nodes.size(); i++) {
      for (T next : edges.apply(nodes.get(i))) {
        if (seen.add(next)) {
          nodes.add(next);
        }
      }
    }
    return nodes;
  }

  /** The nodes and all that they lead to, each after those it leads to, as far as cycles allow. */
  public static <T> List<T> postOrder(Collection<T> start, Function<T, List<T>> edges) {
    List<T> order = new ArrayList<>();
    Set<T> seen = new HashSet<>();
    Deque<T> path = new ArrayDeque<>();
    Deque<Iterator<T>> pending = new ArrayDeque<>(List.of(start.iterator()));
    while (!pending.isEmpty()) {
      if (pending.element().hasNext()) {
        T next = pending.element().next();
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

  /** The edges of these nodes, turned around. */
  public static <T> Map<T, List<T>> sources(List<T> nodes, Function<T, List<T>> edges) {
    Map<T, List<T>> sources = new HashMap<>();
    for (T node : nodes) {
      for (T next : edges.apply(node)) {
        sources.computeIfAbsent(next, unused -> new ArrayList<>()).add(node);
      }
    }
    return sources;
  }

  /** The groups of nodes that lead to one another, or of one node that leads to itself. */
  public static <T> List<List<T>> cycles(Collection<T> start, Function<T, List<T>> edges) {
    return components(start, edges).stream()
        .filter(group -> group.size() > 1 || edges.apply(group.get(0)).contains(group.get(0)))
        .toList();
  }

  /** The items in groups that have no node in common. Groups and their items keep the order. */
  public static <I, T> List<List<I>> clusters(
      List<I> items, Function<I, List<T>> starts, Function<T, List<T>> edges) {
    if (items.size() == 1) {
      return List.of(items);
    }
    Map<T, Integer> firstVisitors = new HashMap<>();
    Map<Integer, List<Integer>> neighbours = new HashMap<>();
    for (int i = 0; i < items.size(); i++) {
      Deque<T> waiting = new ArrayDeque<>(starts.apply(items.get(i)));
      while (!waiting.isEmpty()) {
        T node = waiting.remove();
        Integer earlier = firstVisitors.putIfAbsent(node, i);
        if (earlier == null) {
          waiting.addAll(edges.apply(node));
        } else if (earlier != i) {
          neighbours.computeIfAbsent(i, unused -> new ArrayList<>()).add(earlier);
          neighbours.computeIfAbsent(earlier, unused -> new ArrayList<>()).add(i);
        }
      }
    }
    return components(
            IntStream.range(0, items.size()).boxed().toList(),
            i -> neighbours.getOrDefault(i, List.of()))
        .stream()
        .map(group -> group.stream().sorted().toList())
        .sorted(Comparator.comparing(group -> group.get(0)))
        .map(group -> group.stream().map(items::get).toList())
        .toList();
  }

  /** All nodes in groups that lead to one another, each group before those that it leads to. */
  static <T> List<List<T>> components(Collection<T> start, Function<T, List<T>> edges) {
    List<T> order = postOrder(start, edges);
    Map<T, List<T>> sources = sources(order, edges);
    Collections.reverse(order);
    Set<T> placed = new HashSet<>();
    List<List<T>> components = new ArrayList<>();
    for (T node : order) {
      if (!placed.contains(node)) {
        List<T> group =
            closure(
                List.of(node),
                each ->
                    sources.getOrDefault(each, List.of()).stream()
                        .filter(source -> !placed.contains(source))
                        .toList());
        placed.addAll(group);
        components.add(group);
      }
    }
    return components;
  }
}
