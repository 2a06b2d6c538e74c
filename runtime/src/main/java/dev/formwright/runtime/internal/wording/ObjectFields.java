package dev.formwright.runtime.internal.wording;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** What the schemas of an object ask of its members, through references and standard branches. */
public final class ObjectFields {
  private static final int MOST_NODES = 50;

  private final Wording wording;
  private final FieldRef object;
  private final Map<String, List<Guarded<Clause>>> requirements = new HashMap<>();
  private final Map<String, List<Guarded<SchemaNode>>> inBranches = new HashMap<>();

  public ObjectFields(Wording wording, List<SchemaNode> nodes) {
    this.wording = wording;
    this.object = FieldRef.at(nodes);
    Set<SchemaNode> seen = new HashSet<>(nodes);
    Deque<Guarded<SchemaNode>> waiting = new ArrayDeque<>();
    nodes.forEach(node -> waiting.add(new Guarded<>(Guard.ALWAYS, node, node.location())));
    for (int i = 0; i < MOST_NODES && !waiting.isEmpty(); i++) {
      Guarded<SchemaNode> part = waiting.remove();
      add(part);
      for (Guarded<SchemaNode> inner : Nodes.included(part.value())) {
        if (seen.add(inner.value())) {
          waiting.add(inner.withGuard(part.guard().and(inner.guard())));
        }
      }
    }
  }

  private void add(Guarded<SchemaNode> part) {
    for (Clause clause : part.value().clauses()) {
      if (!clause.chain().isEmpty()
          && clause.chain().get(0).value() instanceof Keyword.Required required) {
        requirements
            .computeIfAbsent(required.name(), unused -> new ArrayList<>())
            .add(part.withValue(clause));
      }
    }
    for (Keyword.Property property :
        part.guard().isAlways() ? List.<Keyword.Property>of() : Nodes.properties(part.value())) {
      inBranches
          .computeIfAbsent(property.name(), unused -> new ArrayList<>())
          .add(part.withValue(property.schema()));
    }
  }

  /** The words for one member, given the schemas that it always has. */
  public FieldWords member(String name, List<SchemaNode> schemas) {
    List<Guarded<SchemaNode>> conditional = inBranches.getOrDefault(name, List.of());
    List<SchemaNode> firm = new ArrayList<>(schemas);
    conditional.forEach(each -> firm.remove(each.value()));
    FieldRef self = object.member(name);
    Proposition absent =
        self.isAlwaysGiven() ? Proposition.always() : new Question.IsGiven(self).holds().not();
    return new FieldWords(wording, firm, conditional, required(name), absent);
  }

  private Proposition required(String name) {
    List<Proposition> ways = new ArrayList<>();
    for (Guarded<Clause> clause : requirements.getOrDefault(name, List.of())) {
      Proposition required = Proposition.never();
      for (Guarded<Keyword> link : clause.value().chain()) {
        Proposition holds = wording.holds(link.guard());
        required =
            link.value() instanceof Keyword.Required
                ? required.or(holds)
                : required.and(holds.not());
      }
      ways.add(wording.holds(clause.guard()).and(required));
    }
    return Proposition.any(ways);
  }
}
