package dev.formwright.processor.docs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.docs.Row.Effect;
import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Walks a schema's fields in the form's order, and notes what is asked of each and when. */
final class Survey {
  private final Wording wording = new Wording();
  private final ConditionWords conditions = new ConditionWords(wording);
  private final Map<String, Row> rows = new LinkedHashMap<>();

  /** Where each object's fields were listed. Listing them once keeps recursion from looping. */
  private final Map<SchemaNode, String> listedAt = new HashMap<>();

  /**
   * A node that applies to a field.
   *
   * @param alternative whether it is only one case of a union
   */
  private record Part(SchemaNode node, Guard guard, boolean alternative) {
    Part inner(SchemaNode inner, Guard own) {
      return new Part(inner, guard.and(own), alternative);
    }
  }

  Survey(SchemaNode root) {
    visit(row(""), List.of(new Part(root, Guard.ALWAYS, false)));
  }

  /** By dot path; the root's is empty. */
  Map<String, Row> rows() {
    return rows;
  }

  Map<Scope, String> scopes() {
    return wording.scopes();
  }

  private Row row(String path) {
    return rows.computeIfAbsent(path, Row::new);
  }

  private void visit(Row row, List<Part> given) {
    List<Part> described = describe(row, given);
    Map<String, List<Part>> children = new LinkedHashMap<>();
    Set<String> order = new LinkedHashSet<>();
    for (Part part : described) {
      addChildren(row.path, part, children);
      for (JsonNode name : part.node.annotations().base("x-jsf-order")) {
        order.add(Wording.below(row.path, name.asText()));
      }
    }
    order.addAll(children.keySet());
    for (String path : order) {
      List<Part> child = children.get(path);
      if (child != null) {
        Row member = row(path);
        described.forEach(part -> addPresence(member, row.path, part));
        visit(member, child);
      }
    }
  }

  /** Fills a row from the parts and all that they lead to. Returns those not listed elsewhere. */
  private List<Part> describe(Row row, List<Part> given) {
    Deque<Part> waiting = new ArrayDeque<>(given);
    Set<SchemaNode> seen = new HashSet<>();
    List<Part> described = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Part part = waiting.remove();
      if (!seen.add(part.node)) {
        continue;
      }
      row.nodes.add(part.node);
      row.title =
          row.title.isEmpty() ? part.node.annotations().base("title").asText("") : row.title;
      String earlier = hasFields(part.node) ? listedAt.putIfAbsent(part.node, row.path) : null;
      if (earlier != null) {
        row.facts.add("like " + (earlier.isEmpty() ? "the whole payload" : Markup.code(earlier)));
      } else {
        conditions.enter(part.node, row.path);
        addDemands(row, part);
        addDefaults(row, part);
        waiting.addAll(partsOf(part));
        described.add(part);
      }
    }
    return described;
  }

  private static boolean hasFields(SchemaNode node) {
    return !node.keywords(Keyword.Members.class).isEmpty()
        || !node.keywords(Keyword.Items.class).isEmpty();
  }

  /** The further nodes that apply to the same field. */
  private static List<Part> partsOf(Part part) {
    List<Part> parts = new ArrayList<>();
    for (Guarded<Keyword> link : part.node.keywords(Keyword.class)) {
      Keyword keyword = link.value();
      boolean union = keyword instanceof Keyword.Union;
      if (union || keyword instanceof Keyword.Ref || keyword instanceof Keyword.Also) {
        for (SchemaNode each : keyword.children()) {
          parts.add(new Part(each, part.guard.and(link.guard()), part.alternative || union));
        }
      }
    }
    return parts;
  }

  private static void addChildren(String path, Part part, Map<String, List<Part>> children) {
    BiConsumer<String, Part> add =
        (at, child) -> children.computeIfAbsent(at, unused -> new ArrayList<>()).add(child);
    for (Guarded<Keyword> link : part.node.keywords(Keyword.class)) {
      Guard guard = link.guard();
      if (link.value() instanceof Keyword.Members members) {
        for (Keyword.Property property : members.properties()) {
          Guard declared =
              property.declared().size() == 1 ? guard.and(property.declared().get(0)) : guard;
          String name = property.name().isEmpty() ? "\"\"" : property.name();
          add.accept(Wording.below(path, name), part.inner(property.schema(), declared));
        }
        Stream.concat(
                members.patterns().stream().map(Keyword.PatternProperty::schema),
                members.additional().stream().map(Guarded::value))
            .filter(each -> !Nodes.allowsAnything(each) && !Nodes.allowsNothing(each))
            .forEach(each -> add.accept(Wording.below(path, "*"), part.inner(each, guard)));
      } else if (link.value() instanceof Keyword.Items items) {
        List<SchemaNode> schemas = items.children();
        for (int i = 0; i < schemas.size(); i++) {
          String index = i < items.prefix().size() ? "[" + i + "]" : "[]";
          add.accept(path + index, part.inner(schemas.get(i), guard));
        }
      }
    }
  }

  private void addPresence(Row member, String owner, Part part) {
    Deque<Guarded<?>> demands = new ArrayDeque<>();
    for (Guarded<Keyword.Required> link : part.node.keywords(Keyword.Required.class)) {
      if (Wording.below(owner, link.value().name()).equals(member.path)) {
        Guard guard = link.guard();
        // What both sides of a condition require does not depend on it.
        while (!demands.isEmpty() && areSides(demands.getLast().guard(), guard)) {
          guard = guard.given(guard.given(demands.removeLast().guard()));
        }
        demands.add(link.withGuard(guard));
      }
    }
    demands.forEach(link -> member.add(Effect.REQUIRES, Phrase.of("required"), when(part, link)));
  }

  private static boolean areSides(Guard one, Guard other) {
    return one.excludes(other)
        && one.given(other).outcomes().size() == 1
        && other.given(one).outcomes().size() == 1;
  }

  private void addDemands(Row row, Part part) {
    for (Clause clause : part.node.clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        if (link.value() instanceof Keyword.Forbidden) {
          row.add(Effect.SHOWS, Phrase.of("hidden"), when(part, link));
        } else if (link.value() instanceof Keyword.Options options) {
          options
              .lists()
              .forEach(
                  list -> row.add(Effect.LIMITS, Wording.oneOf(list.value()), when(part, list)));
        } else {
          String verb = link.value() instanceof Keyword.Const ? "fixed to " : "";
          row.add(Effect.LIMITS, wording.demand(link.value()).between(verb, ""), when(part, link));
        }
      }
      Clause.Computed computed = clause.computed();
      if (computed != null) {
        boolean fixes = computed.constraint() == Constraint.CONST;
        for (Guarded<Operand> link : computed.results()) {
          Phrase fact = wording.computed(computed.constraint(), link.value());
          row.add(
              fixes ? Effect.COMPUTES : Effect.LIMITS,
              fact.between(fixes ? "fixed to " : "", ""),
              when(part, link));
        }
      }
    }
  }

  private void addDefaults(Row row, Part part) {
    Annotations annotations = part.node.annotations();
    if (!annotations.computed().containsKey(List.of("const"))) {
      Operand.results(annotations.computed().getOrDefault(List.of("default"), List.of()))
          .forEach(
              link ->
                  row.add(
                      Effect.COMPUTES,
                      wording.operand(link.value()).between("by default ", ""),
                      when(part, link)));
    }
    JsonNode fallback = annotations.base("default");
    if (!fallback.isMissingNode() && part.guard.isAlways()) {
      row.facts.add("by default " + Wording.value(fallback));
    }
  }

  private Phrase when(Part part, Guarded<?> link) {
    return Phrase.join(
        ", ",
        List.of(
            conditions.when(part.guard.and(link.guard())),
            Phrase.of(part.alternative ? "in one alternative" : "")));
  }
}
