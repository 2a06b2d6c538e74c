package dev.formwright.runtime.internal.wording;

import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordParts;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * The way into this package: knows which value each condition and rule of some schemas is about.
 */
public final class Wording {
  private final Map<Object, SchemaNode> owners = new HashMap<>();

  /** For a node that is part of others at the same value, those others. */
  private final Map<SchemaNode, Set<SchemaNode>> wholes = new HashMap<>();

  private final Map<Condition, Proposition> conditions = new HashMap<>();

  public Wording(Collection<SchemaNode> roots) {
    for (SchemaNode node : Graphs.closure(roots, SchemaNode::children)) {
      node.conditions().forEach(condition -> owners.put(condition, node));
      if (node.scope() != null) {
        owners.putIfAbsent(node.scope(), node);
      }
      for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
        KeywordParts parts = link.value().parts();
        // A reference's target must read the same from wherever it is used.
        if (parts.inPlace() && !(link.value() instanceof Keyword.Ref)) {
          parts
              .schemas()
              .forEach(part -> wholes.computeIfAbsent(part, unused -> new HashSet<>()).add(node));
        }
      }
    }
  }

  /** When the guard holds. */
  public Circumstance when(Guard guard) {
    return when(holds(guard), Proposition.always());
  }

  /** When a proposition holds, leaving out what follows from the other. */
  public Circumstance when(Proposition proposition, Proposition given) {
    return Simplifier.when(proposition, given);
  }

  public Proposition holds(Guard guard) {
    return holds(
        guard,
        condition -> conditions.computeIfAbsent(condition, new ConditionReader(this)::holds));
  }

  /** That a link's guard holds, and no later one's. */
  public Proposition inForce(List<? extends Guarded<?>> chain, int index) {
    return inForce(chain, index, this::holds);
  }

  /** The words for limits on the value that the nodes describe. */
  public LimitWords limitsOn(List<SchemaNode> nodes) {
    return new LimitWords(new RuleWords(this::subjectOf), FieldRef.at(nodes));
  }

  /** The value that a condition or a scope's rules are about. */
  FieldRef subjectOf(Object conditionOrScope) {
    List<SchemaNode> nodes = new ArrayList<>();
    SchemaNode node = owners.get(conditionOrScope);
    while (node != null) {
      nodes.add(node);
      Set<SchemaNode> around = wholes.getOrDefault(node, Set.of());
      node = around.size() == 1 ? around.iterator().next() : null;
    }
    return FieldRef.at(nodes);
  }

  static Proposition holds(Guard guard, Function<Condition, Proposition> reader) {
    return Proposition.all(
        guard.outcomes().stream()
            .map(
                each ->
                    each.holds()
                        ? reader.apply(each.condition())
                        : reader.apply(each.condition()).not())
            .toList());
  }

  static Proposition inForce(
      List<? extends Guarded<?>> chain, int index, Function<Guard, Proposition> reader) {
    Guard guard = chain.get(index).guard();
    List<Proposition> parts = new ArrayList<>(List.of(reader.apply(guard)));
    for (Guarded<?> later : chain.subList(index + 1, chain.size())) {
      if (!later.guard().excludes(guard)) {
        parts.add(reader.apply(later.guard().given(guard)).not());
      }
    }
    return Proposition.all(parts);
  }
}
