package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.internal.model.SchemaNode;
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
public record SchemaSet(Set<SchemaNode> firm, Set<SchemaNode> possible, boolean covered) {
  static final SchemaSet ANYTHING = new SchemaSet(Set.of(), Set.of(), false);
  static final SchemaSet NOTHING = new SchemaSet(Set.of(), Set.of(), true);

  public static SchemaSet of(SchemaNode node) {
    return new SchemaSet(Set.of(node), Set.of(), false);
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

  SchemaSet and(SchemaSet other) {
    if (isNothing() || other.isAnything()) {
      return this;
    }
    if (other.isNothing() || isAnything()) {
      return other;
    }
    return new SchemaSet(
        joined(firm, other.firm), joined(possible, other.possible), covered || other.covered);
  }

  SchemaSet or(SchemaSet other) {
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
    return new SchemaSet(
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
