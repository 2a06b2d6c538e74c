package dev.formwright.runtime.internal.model.plan;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;

/**
 * The cases that may explain a union's failure, and what tells them apart.
 *
 * @param tag the property whose constant or enum values differ between cases, or empty
 */
public record UnionPlan(String tag, List<Candidate> cases) {
  /** The most whose list fits one generated method. */
  private static final int MOST = 2_000;

  /** A case, with its properties as {@link dev.formwright.runtime.check.UnionCase} takes them. */
  public record Candidate(SchemaNode node, String names) {}

  public static UnionPlan of(Keyword.Union union) {
    List<SchemaNode> nodes = nodesOf(union);
    if (nodes.size() == 1) {
      return new UnionPlan("", List.of(new Candidate(nodes.get(0), "")));
    }
    List<Map<String, Set<JsonNode>>> declared =
        nodes.stream().map(UnionPlan::propertiesOf).toList();
    String tag = tagOf(declared);
    List<Candidate> cases = new ArrayList<>();
    for (int i = 0; i < nodes.size(); i++) {
      StringJoiner names = new StringJoiner(" ");
      declared
          .get(i)
          .forEach(
              (name, values) -> {
                if (name.equals(tag)
                    ? !values.isEmpty()
                    : !declared.stream().allMatch(each -> each.containsKey(name))) {
                  names.add(name);
                }
              });
      cases.add(new Candidate(nodes.get(i), names.toString()));
    }
    return new UnionPlan(tag, cases);
  }

  /** All cases but {@code null}. None for a list of patterns, of which no one is closest. */
  public static List<SchemaNode> nodesOf(Keyword.Union union) {
    return union.cases().size() > MOST || PatternUnion.of(union) != null
        ? List.of()
        : union.cases().stream().filter(each -> !allowsOnlyNull(each)).toList();
  }

  private static boolean allowsOnlyNull(SchemaNode node) {
    return node.clauses().stream()
        .map(Clause::fixed)
        .anyMatch(
            keyword ->
                (keyword instanceof Keyword.Type type
                        && type.types().equals(List.of(JsonType.NULL)))
                    || (keyword instanceof Keyword.Const constant && constant.value().isNull()));
  }

  /** The property that divides the cases into the most groups of values. */
  private static String tagOf(List<Map<String, Set<JsonNode>>> cases) {
    Map<String, Set<Set<JsonNode>>> groups = new LinkedHashMap<>();
    for (Map<String, Set<JsonNode>> each : cases) {
      each.forEach(
          (name, values) -> {
            if (!values.isEmpty()) {
              groups.computeIfAbsent(name, unused -> new HashSet<>()).add(values);
            }
          });
    }
    return groups.entrySet().stream()
        .filter(entry -> canExclude(entry.getValue()))
        .max(Comparator.comparingInt(entry -> entry.getValue().size()))
        .map(Map.Entry::getKey)
        .orElse("");
  }

  private static boolean canExclude(Set<Set<JsonNode>> groups) {
    return groups.stream()
        .anyMatch(one -> groups.stream().anyMatch(other -> Collections.disjoint(one, other)));
  }

  /** Each property with the values that the case lists for it, which may be none. */
  private static Map<String, Set<JsonNode>> propertiesOf(SchemaNode node) {
    Map<String, Set<JsonNode>> properties = new LinkedHashMap<>();
    for (SchemaNode part : partsOf(node)) {
      for (Keyword.Property property : Nodes.properties(part)) {
        Set<JsonNode> listed = new HashSet<>();
        partsOf(property.schema()).forEach(each -> addListedValues(each, listed));
        properties.merge(property.name(), listed, UnionPlan::narrower);
      }
      part.keywords(Keyword.Required.class)
          .forEach(link -> properties.putIfAbsent(link.value().name(), new HashSet<>()));
    }
    return properties;
  }

  /** A case often narrows its parent's list of all tags to its own. */
  private static Set<JsonNode> narrower(Set<JsonNode> one, Set<JsonNode> other) {
    return one.isEmpty() || (!other.isEmpty() && other.size() < one.size()) ? other : one;
  }

  private static void addListedValues(SchemaNode node, Set<JsonNode> values) {
    node.keywords(Keyword.Const.class).forEach(link -> values.add(link.value().value()));
    for (Guarded<Keyword.Options> link : node.keywords(Keyword.Options.class)) {
      link.value().lists().forEach(list -> list.value().forEach(each -> values.add(each.value())));
    }
  }

  private static List<SchemaNode> partsOf(SchemaNode node) {
    return Graphs.closure(
        List.of(node),
        each -> {
          List<SchemaNode> parts = new ArrayList<>();
          Nodes.included(each).forEach(link -> parts.add(link.value()));
          each.keywords(Keyword.Union.class).forEach(link -> parts.addAll(link.value().cases()));
          return parts;
        });
  }
}
