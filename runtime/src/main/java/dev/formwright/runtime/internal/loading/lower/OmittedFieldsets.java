package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Version 0 of the library fills in an empty object for a visible fieldset that is left out, and
 * then misses its required fields. This requires such a fieldset for the sake of those fields.
 */
final class OmittedFieldsets {
  private final Set<SchemaNode> owners = new HashSet<>();

  /** The nodes that lead to a required field. No other is worth a search. */
  private final Set<SchemaNode> requiring = new HashSet<>();

  /** The nodes being searched, so that a fieldset within itself counts once. */
  private final Set<SchemaNode> open = new HashSet<>();

  /**
   * A field that an empty fieldset lacks.
   *
   * @param required when, in conditions of the nodes around the fieldset
   * @param hidden when the field, or a fieldset around it, is hidden and so not missed
   */
  private record Lack(
      List<String> path,
      Guarded<Keyword> required,
      List<Guard> hidden,
      List<Guarded<Operand>> message) {}

  void note(SchemaNode node) {
    owners.add(node);
  }

  /** Runs once all nodes have their content. */
  void complete(List<SchemaNode> nodes) {
    if (owners.isEmpty()) {
      return;
    }
    Map<SchemaNode, List<SchemaNode>> parents = Graphs.sources(nodes, SchemaNode::children);
    requiring.addAll(
        Graphs.closure(
            nodes.stream()
                .filter(node -> !node.keywords(Keyword.Required.class).isEmpty())
                .toList(),
            node -> parents.getOrDefault(node, List.of())));
    Map<SchemaNode, List<Clause>> added = new LinkedHashMap<>();
    for (SchemaNode owner : nodes.stream().filter(owners::contains).toList()) {
      for (Keyword.Property property : Nodes.properties(owner)) {
        if (!isAlwaysRequired(owner, property.name())) {
          lacksIn(property)
              .forEach(
                  lack ->
                      added
                          .computeIfAbsent(owner, unused -> new ArrayList<>(owner.clauses()))
                          .add(clauseFor(lack)));
        }
      }
    }
    added.forEach((owner, clauses) -> owner.redefine(owner.scope(), owner.conditions(), clauses));
  }

  private static boolean isAlwaysRequired(SchemaNode owner, String name) {
    return owner.keywords(Keyword.Required.class).stream()
        .anyMatch(link -> link.guard().isAlways() && link.value().name().equals(name));
  }

  private static Clause clauseFor(Lack lack) {
    Guarded<Keyword> link = lack.required;
    List<String> path = lack.path;
    Keyword required =
        new Keyword.Required(
            path.get(0),
            Emptiness.UNSET,
            ((Keyword.Required) link.value()).fault(),
            List.copyOf(path.subList(1, path.size())));
    List<Guarded<Keyword>> chain = new ArrayList<>(List.of(link.withValue(required)));
    for (Guard hidden : lack.hidden) {
      if (!hidden.excludes(link.guard())) {
        chain.add(new Guarded<>(hidden, new Keyword.Anything(), link.location()));
      }
    }
    return new Clause(List.copyOf(chain), null, lack.message);
  }

  /** What is missed when the property is left out. The paths start with its name. */
  private List<Lack> lacksIn(Keyword.Property property) {
    List<Lack> lacks = new ArrayList<>();
    for (Lack inner :
        isFieldset(property.schema()) ? lacksOfEmpty(property.schema()) : List.<Lack>of()) {
      List<String> path = Stream.concat(Stream.of(property.name()), inner.path.stream()).toList();
      List<Guard> hidden = Stream.concat(hidden(property).stream(), inner.hidden.stream()).toList();
      for (Guard declared : property.declared()) {
        Guard guard = declared.and(inner.required.guard());
        if (!guard.excludes(guard) && hidden.stream().noneMatch(guard::implies)) {
          lacks.add(new Lack(path, inner.required.withGuard(guard), hidden, inner.message));
        }
      }
    }
    return lacks;
  }

  private List<Lack> lacksOfEmpty(SchemaNode node) {
    if (!requiring.contains(node) || !open.add(node)) {
      return List.of();
    }
    List<Lack> lacks = new ArrayList<>();
    Map<String, Keyword.Property> fields = new HashMap<>();
    for (Keyword.Property property : Nodes.properties(node)) {
      fields.put(property.name(), property);
      lacks.addAll(lacksIn(property));
    }
    for (Clause clause : node.clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        Keyword.Property field =
            link.value() instanceof Keyword.Required required
                    && required.fault() != Fault.DEPENDENT_REQUIRED
                ? fields.get(required.name())
                : null;
        if (field != null) {
          lacks.add(new Lack(List.of(field.name()), link, hidden(field), clause.writtenMessage()));
        } else if (link.value() instanceof Keyword.Ref ref) {
          for (Lack lack : lacksOfEmpty(ref.target())) {
            lacks.add(
                new Lack(
                    lack.path, lack.required.withGuard(link.guard()), lack.hidden, lack.message));
          }
        }
      }
    }
    open.remove(node);
    return lacks.stream().flatMap(lack -> whenEmpty(lack, node)).distinct().toList();
  }

  /** The lack without the node's own conditions, which an empty object settles. */
  private static Stream<Lack> whenEmpty(Lack lack, SchemaNode node) {
    List<Guard> hidden =
        lack.hidden.stream()
            .flatMap(guard -> EmptyObject.leftOf(guard, node, false).stream())
            .toList();
    List<Guarded<Operand>> message =
        lack.message.stream()
            .flatMap(
                link -> EmptyObject.leftOf(link.guard(), node, false).map(link::withGuard).stream())
            .toList();
    return EmptyObject.leftOf(lack.required.guard(), node, true).stream()
        .map(guard -> new Lack(lack.path, lack.required.withGuard(guard), hidden, message));
  }

  private static List<Guard> hidden(Keyword.Property property) {
    return property.schema().keywords(Keyword.Forbidden.class).stream()
        .map(Guarded::guard)
        .toList();
  }

  private static boolean isFieldset(SchemaNode node) {
    JsonNode input = node.annotations().base("x-jsf-presentation", "inputType");
    return input.isMissingNode() || input.asText().equals("fieldset");
  }
}
