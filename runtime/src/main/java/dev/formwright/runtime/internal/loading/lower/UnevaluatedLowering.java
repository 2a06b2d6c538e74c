package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;

/**
 * Works out what {@code unevaluatedProperties} and {@code unevaluatedItems} pass over. Each
 * alternative that may have evaluated something becomes a condition of the node, so that no engine
 * has to gather annotations while it validates.
 */
final class UnevaluatedLowering {
  private static final Keyword.Coverage ALL =
      new Keyword.Coverage(true, List.of(), List.of(), 0, List.of());

  private final SchemaNode owner;
  private final boolean items;
  private final List<Condition> conditions;
  private final Limits limits;
  private final List<Guarded<Keyword.Coverage>> evaluated = new ArrayList<>();
  private final Set<List<Object>> visited = new HashSet<>();

  private UnevaluatedLowering(
      SchemaNode owner, boolean items, List<Condition> conditions, Limits limits) {
    this.owner = owner;
    this.items = items;
    this.conditions = conditions;
    this.limits = limits;
  }

  static void complete(SchemaNode node, Limits limits) {
    if (node.keywords(Keyword.Unevaluated.class).isEmpty()) {
      return;
    }
    List<Condition> conditions = new ArrayList<>(node.conditions());
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      List<Guarded<Keyword>> chain = new ArrayList<>();
      for (Guarded<Keyword> link : clause.chain()) {
        if (link.value() instanceof Keyword.Unevaluated rest) {
          UnevaluatedLowering walk =
              new UnevaluatedLowering(node, rest.items(), conditions, limits);
          walk.visit(node, Guard.ALWAYS, true);
          chain.add(
              link.withValue(
                  new Keyword.Unevaluated(
                      rest.items(), List.copyOf(walk.evaluated), rest.schema())));
        } else {
          chain.add(link);
        }
      }
      clauses.add(new Clause(List.copyOf(chain), clause.computed(), clause.message()));
    }
    node.redefine(node.scope(), conditions, clauses);
  }

  /** A test that needs an inner node's rules cannot be asked from outside; it counts as met. */
  private void visit(SchemaNode node, Guard reached, boolean askable) {
    if (!visited.add(List.of(node, reached))) {
      return;
    }
    limits.check(Limit.SUBSCHEMAS, visited.size());
    boolean own = node.equals(owner);
    boolean canAsk = askable && (own || node.scope() == null);
    Map<Condition, Condition> asked = new HashMap<>();
    UnaryOperator<Guard> lift = guard -> own ? reached.and(guard) : lifted(guard, reached, asked);
    for (Condition condition : node.conditions()) {
      if (!own && canAsk) {
        asked.put(condition, ask(lift.apply(condition.precondition()), condition.test()));
      }
      visit(condition.test(), lift.apply(condition.precondition().and(condition, true)), canAsk);
    }
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      Guard guard = lift.apply(link.guard());
      Keyword keyword = link.value();
      if (keyword instanceof Keyword.Ref || keyword instanceof Keyword.Also) {
        visit(keyword.children().get(0), guard, canAsk);
      } else if (keyword instanceof Keyword.Union union) {
        for (SchemaNode each : union.cases()) {
          visit(each, canAsk ? guard.and(ask(guard, each), true) : guard, canAsk);
        }
      } else if (keyword instanceof Keyword.Unevaluated inner && inner.items() == items && !own) {
        add(guard, ALL);
      } else if (keyword instanceof Keyword.Members members && !items) {
        addMembers(members, lift);
      } else if (keyword instanceof Keyword.Items list && items) {
        add(
            guard,
            list.rest() != null
                ? ALL
                : new Keyword.Coverage(
                    false, List.of(), List.of(), list.prefix().size(), List.of()));
      } else if (keyword instanceof Keyword.Contains contains && items && contains.evaluates()) {
        add(
            guard,
            canAsk
                ? new Keyword.Coverage(false, List.of(), List.of(), 0, List.of(contains.schema()))
                : ALL);
      }
    }
  }

  private void addMembers(Keyword.Members members, UnaryOperator<Guard> lift) {
    Map<Guard, List<String>> names = new LinkedHashMap<>();
    for (Keyword.Property property : members.properties()) {
      for (Guard guard : property.declared()) {
        names.computeIfAbsent(guard, unused -> new ArrayList<>()).add(property.name());
      }
    }
    for (Map.Entry<Guard, List<String>> named : names.entrySet()) {
      add(
          lift.apply(named.getKey()),
          new Keyword.Coverage(false, List.copyOf(named.getValue()), List.of(), 0, List.of()));
    }
    for (Keyword.PatternProperty pattern : members.patterns()) {
      for (Guard guard : pattern.declared()) {
        add(
            lift.apply(guard),
            new Keyword.Coverage(false, List.of(), List.of(pattern.pattern()), 0, List.of()));
      }
    }
    for (Guarded<SchemaNode> link : members.additional()) {
      add(lift.apply(link.guard()), ALL);
    }
  }

  private static Guard lifted(Guard guard, Guard reached, Map<Condition, Condition> asked) {
    Guard result = reached;
    for (Guard.Outcome outcome : guard.outcomes()) {
      Condition standIn = asked.get(outcome.condition());
      result = standIn == null ? result : result.and(standIn, outcome.holds());
    }
    return result;
  }

  private Condition ask(Guard precondition, SchemaNode test) {
    Condition condition = new Condition(precondition, test);
    conditions.add(condition);
    return condition;
  }

  private void add(Guard guard, Keyword.Coverage coverage) {
    evaluated.add(new Guarded<>(guard, coverage, owner.location()));
  }
}
