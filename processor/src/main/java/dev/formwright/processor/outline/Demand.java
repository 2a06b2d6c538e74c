package dev.formwright.processor.outline;

import dev.formwright.runtime.model.SchemaNode;
import java.util.Collection;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/**
 * The schemas that bear on one value. This flat form keeps the number of distinct demands finite,
 * however schemas recurse.
 *
 * @param firm schemas that all hold
 * @param possible schemas that hold in some branches
 * @param covered whether at least one of the possible schemas always holds
 */
public record Demand(Set<SchemaNode> firm, Set<SchemaNode> possible, boolean covered) {
  static final Demand ANYTHING = new Demand(Set.of(), Set.of(), false);
  static final Demand NOTHING = new Demand(Set.of(), Set.of(), true);

  public static Demand of(SchemaNode node) {
    return new Demand(Set.of(node), Set.of(), false);
  }

  /** All the schemas, the firm ones first. */
  public List<SchemaNode> nodes() {
    return List.copyOf(possible.isEmpty() ? firm : joined(firm, possible));
  }

  boolean isAnything() {
    return !covered && firm.isEmpty() && possible.isEmpty();
  }

  private boolean isNothing() {
    return covered && firm.isEmpty() && possible.isEmpty();
  }

  Demand and(Demand other) {
    if (isNothing() || other.isAnything()) {
      return this;
    }
    if (other.isNothing() || isAnything()) {
      return other;
    }
    return new Demand(
        joined(firm, other.firm), joined(possible, other.possible), covered || other.covered);
  }

  Demand or(Demand other) {
    if (other.isNothing() || equals(other)) {
      return this;
    }
    if (isNothing()) {
      return other;
    }
    Set<SchemaNode> shared = new LinkedHashSet<>(firm);
    shared.retainAll(other.firm);
    Set<SchemaNode> apart = joined(firm, other.firm);
    apart.removeAll(shared);
    return new Demand(
        shared,
        joined(apart, joined(possible, other.possible)),
        asksMoreThan(shared) && other.asksMoreThan(shared));
  }

  private boolean asksMoreThan(Set<SchemaNode> shared) {
    return covered || firm.size() > shared.size();
  }

  static <T> Set<T> joined(Collection<T> first, Collection<T> second) {
    Set<T> both = new LinkedHashSet<>(first);
    both.addAll(second);
    return both;
  }
}
