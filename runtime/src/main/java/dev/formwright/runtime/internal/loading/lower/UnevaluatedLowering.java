package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.StructureVisitor;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private final boolean ofItems;
  private final List<Condition> conditions;
  private final Limits limits;
  private final List<Guarded<Keyword.Coverage>> evaluated = new ArrayList<>();
  private final Set<List<Object>> visited = new HashSet<>();

  private UnevaluatedLowering(
      SchemaNode owner, boolean ofItems, List<Condition> conditions, Limits limits) {
    this.owner = owner;
    this.ofItems = ofItems;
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
          UnevaluatedLowering search =
              new UnevaluatedLowering(node, rest.items(), conditions, limits);
          search.walk(node, Guard.ALWAYS, true);
          chain.add(
              link.withValue(
                  new Keyword.Unevaluated(
                      rest.items(), List.copyOf(search.evaluated), rest.schema())));
        } else {
          chain.add(link);
        }
      }
      clauses.add(new Clause(List.copyOf(chain), clause.computed(), clause.message()));
    }
    node.redefine(node.scope(), conditions, clauses);
  }

  /** A test that needs an inner node's rules cannot be asked from outside; it counts as met. */
  private void walk(SchemaNode node, Guard reached, boolean askable) {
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
      walk(condition.test(), lift.apply(condition.precondition().and(condition, true)), canAsk);
    }
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      Guard guard = lift.apply(link.guard());
      link.value()
          .accept(new Evaluation(guard, lift, own, canAsk))
          .ifPresent(coverage -> add(guard, coverage));
    }
  }

  /**
   * What one keyword evaluates as a whole. What lies deeper, or under guards of its own, it adds
   * itself.
   */
  private final class Evaluation implements StructureVisitor<Optional<Keyword.Coverage>> {
    private final Guard guard;
    private final UnaryOperator<Guard> lift;
    private final boolean own;
    private final boolean canAsk;

    Evaluation(Guard guard, UnaryOperator<Guard> lift, boolean own, boolean canAsk) {
      this.guard = guard;
      this.lift = lift;
      this.own = own;
      this.canAsk = canAsk;
    }

    @Override
    public Optional<Keyword.Coverage> visitPlain(Keyword keyword) {
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Options options) {
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Members members) {
      if (!ofItems) {
        addMembers(members, lift);
      }
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.PropertyNames names) {
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Items items) {
      Keyword.Coverage leading =
          new Keyword.Coverage(false, List.of(), List.of(), items.prefix().size(), List.of());
      return ofItems ? Optional.of(items.rest() != null ? ALL : leading) : Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Contains contains) {
      Keyword.Coverage matching =
          new Keyword.Coverage(false, List.of(), List.of(), 0, List.of(contains.schema()));
      return ofItems && contains.evaluates()
          ? Optional.of(canAsk ? matching : ALL)
          : Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Ref ref) {
      walk(ref.target(), guard, canAsk);
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Also also) {
      walk(also.schema(), guard, canAsk);
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Not not) {
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Union union) {
      for (SchemaNode each : union.cases()) {
        walk(each, canAsk ? guard.and(ask(guard, each), true) : guard, canAsk);
      }
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Unevaluated rest) {
      return rest.items() == ofItems && !own ? Optional.of(ALL) : Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.Rules rules) {
      return Optional.empty();
    }

    @Override
    public Optional<Keyword.Coverage> visit(Keyword.RuleGives question) {
      return Optional.empty();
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
