package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * Makes what is asked of {@code readOnly} and {@code writeOnly} properties depend on the direction.
 */
final class OneWayProperties {
  private OneWayProperties() {}

  static void complete(List<SchemaNode> nodes) {
    // Where a property is marked and where it is required may be different entries of one allOf.
    Map<SchemaNode, Map<String, PayloadDirection>> known = new HashMap<>();
    for (SchemaNode node : nodes) {
      Map<String, PayloadDirection> marked = new HashMap<>();
      Nodes.withIncluded(node).forEach(part -> marked.putAll(markedIn(part)));
      if (!marked.isEmpty()) {
        for (SchemaNode part : Graphs.closure(List.of(node), OneWayProperties::writtenInPlace)) {
          known.computeIfAbsent(part, unused -> new HashMap<>()).putAll(marked);
        }
      }
    }
    known.forEach(OneWayProperties::rewrite);
  }

  private static void rewrite(SchemaNode node, Map<String, PayloadDirection> marked) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      clauses.add(
          new Clause(
              clause.chain().stream()
                  .map(link -> link.withValue(directed(link.value(), marked)))
                  .toList(),
              clause.computed(),
              clause.message()));
    }
    for (Keyword.Property property : Nodes.properties(node)) {
      directionOf(property)
          .ifPresent(
              only -> {
                PayloadDirection other =
                    only == PayloadDirection.REQUEST
                        ? PayloadDirection.RESPONSE
                        : PayloadDirection.REQUEST;
                clauses.add(
                    Clause.of(
                        Guard.ALWAYS,
                        new Keyword.OneWay(other, property.name(), false),
                        property.schema().location()));
              });
    }
    node.redefine(node.scope(), node.conditions(), clauses);
  }

  private static Keyword directed(Keyword keyword, Map<String, PayloadDirection> marked) {
    if (keyword instanceof Keyword.Required required && required.fault() == Fault.REQUIRED) {
      PayloadDirection only = marked.get(required.name());
      return only == null ? keyword : new Keyword.OneWay(only, required.name(), true);
    }
    return keyword;
  }

  private static List<SchemaNode> writtenInPlace(SchemaNode node) {
    return node.keywords(Keyword.Also.class).stream().map(link -> link.value().schema()).toList();
  }

  private static Map<String, PayloadDirection> markedIn(SchemaNode node) {
    Map<String, PayloadDirection> marked = new HashMap<>();
    Nodes.properties(node)
        .forEach(each -> directionOf(each).ifPresent(only -> marked.put(each.name(), only)));
    return marked;
  }

  /** The only direction in which a property travels. */
  private static Optional<PayloadDirection> directionOf(Keyword.Property property) {
    for (SchemaNode part : Nodes.withIncluded(property.schema())) {
      JsonNode readOnly = part.annotations().base("readOnly");
      JsonNode writeOnly = part.annotations().base("writeOnly");
      if (readOnly.booleanValue() != writeOnly.booleanValue()) {
        return Optional.of(
            readOnly.booleanValue() ? PayloadDirection.RESPONSE : PayloadDirection.REQUEST);
      } else if (readOnly.isBoolean()) {
        break;
      }
    }
    return Optional.empty();
  }
}
