package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/** A node at an address, and the nodes around it, whose conditions and rules it may use. */
final class PlacedNode {
  /** What a node is there for. */
  enum Role {
    DESCRIBES,
    /** A case of a {@code oneOf}. */
    COMPETES,
    /** Part of a condition, or of a {@code not} or {@code contains}. */
    ASKS
  }

  final Unfolding unfolding;
  final SchemaNode node;
  final Address at;
  final Role role;
  private final @Nullable PlacedNode outer;
  private final Map<Condition, Claim> outcomes = new HashMap<>();

  PlacedNode(
      Unfolding unfolding, @Nullable PlacedNode outer, SchemaNode node, Address at, Role role) {
    this.unfolding = unfolding;
    this.outer = outer;
    this.node = node;
    this.at = at;
    this.role = role;
  }

  PlacedNode enter(SchemaNode inner, Address innerAt, Role innerRole) {
    Role combined = innerRole.compareTo(role) > 0 ? innerRole : role;
    return new PlacedNode(unfolding, this, inner, innerAt, combined);
  }

  /** That the value at an address, which has to be there, is valid against a node. */
  Claim valid(SchemaNode inner, Address innerAt, Role innerRole) {
    List<Demand> demands = unfolding.demands(enter(inner, innerAt, innerRole));
    return Claim.all(demands.stream().map(Demand::claim).toList());
  }

  Claim holds(Guard guard) {
    List<Claim> claims = new ArrayList<>();
    for (Guard.Outcome outcome : guard.outcomes()) {
      Claim claim = outcome(outcome.condition());
      claims.add(outcome.holds() ? claim : claim.not());
    }
    return Claim.all(claims);
  }

  Claim anyHolds(List<Guard> guards) {
    return Claim.any(guards.stream().map(this::holds).toList());
  }

  /** That a link of a chain is in force, or that a later one is which asks the same. */
  <T> Claim inForce(List<Guarded<T>> chain, int index, BiPredicate<T, T> same) {
    Guarded<T> link = chain.get(index);
    List<Claim> claims = new ArrayList<>(List.of(holds(link.guard())));
    for (Guarded<T> later : chain.subList(index + 1, chain.size())) {
      if (!later.guard().excludes(link.guard()) && !same.test(link.value(), later.value())) {
        claims.add(holds(later.guard().given(link.guard())).not());
      }
    }
    return Claim.all(claims);
  }

  Address addressOf(Scope scope) {
    if (scope.equals(node.scope())) {
      return at;
    }
    return outer == null ? at.child(Address.Step.OUTSIDE) : outer.addressOf(scope);
  }

  private Claim outcome(Condition condition) {
    if (!node.conditions().contains(condition)) {
      return Objects.requireNonNull(outer, "No node declares the condition.").outcome(condition);
    }
    Claim claim = outcomes.get(condition);
    if (claim == null) {
      claim = holds(condition.precondition()).and(valid(condition.test(), at, Role.ASKS));
      outcomes.put(condition, claim);
    }
    return claim;
  }
}
