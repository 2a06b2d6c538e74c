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
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.wording.Circumstance;
import dev.formwright.runtime.internal.wording.Diction;
import dev.formwright.runtime.internal.wording.FieldRef;
import dev.formwright.runtime.internal.wording.LimitWords;
import dev.formwright.runtime.internal.wording.Phrase;
import dev.formwright.runtime.internal.wording.RuleWords;
import dev.formwright.runtime.internal.wording.Wording;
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
  /**
   * Past this many, other files are referred to, so that pages do not grow with the whole build.
   */
  private static final int MOST_OTHER_PAGES = 8;

  private final Wording wording;
  private final Map<SchemaNode, String> pages;
  private final Diction markdown = new PageDiction();
  private final Map<Scope, String> scopes = new LinkedHashMap<>();

  /** The field at which each node was last met, which is what its conditions speak of. */
  private final Map<SchemaNode, String> metAt = new HashMap<>();

  private int otherPages;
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

  /** The pages are the files of all the build's roots. */
  Survey(SchemaNode root, Wording wording, Map<SchemaNode, String> pages) {
    this.wording = wording;
    this.pages = pages;
    visit(row(""), List.of(new Part(root, Guard.ALWAYS, false)));
  }

  /** By dot path; the root's is empty. */
  Map<String, Row> rows() {
    return rows;
  }

  /** Each set of rules that has been met, with the field that it runs against. */
  Map<Scope, String> scopes() {
    return scopes;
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
        order.add(below(row.path, name.asText()));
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
      String page = pages.get(part.node);
      boolean ofOtherPage =
          !row.path.isEmpty() && hasFields(part.node) && !listedAt.containsKey(part.node);
      if (page != null && ofOtherPage && ++otherPages > MOST_OTHER_PAGES) {
        row.facts.add("as on the page of " + Markup.code(page));
        continue;
      }
      String earlier = hasFields(part.node) ? listedAt.putIfAbsent(part.node, row.path) : null;
      if (earlier != null) {
        row.facts.add("like " + (earlier.isEmpty() ? "the whole payload" : Markup.code(earlier)));
      } else {
        metAt.put(part.node, row.path);
        if (part.node.scope() != null) {
          scopes.put(part.node.scope(), row.path);
        }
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
          add.accept(below(path, name), part.inner(property.schema(), declared));
        }
        Stream.concat(
                members.patterns().stream().map(Keyword.PatternProperty::schema),
                members.additional().stream().map(Guarded::value))
            .filter(each -> !Nodes.allowsAnything(each) && !Nodes.allowsNothing(each))
            .forEach(each -> add.accept(below(path, "*"), part.inner(each, guard)));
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
      if (below(owner, link.value().name()).equals(member.path)) {
        Guard guard = link.guard();
        // What both sides of a condition require does not depend on it.
        while (!demands.isEmpty() && areSides(demands.getLast().guard(), guard)) {
          guard = guard.given(guard.given(demands.removeLast().guard()));
        }
        demands.add(link.withGuard(guard));
      }
    }
    demands.forEach(link -> add(member, Effect.REQUIRES, Phrase.of("required"), part, link));
  }

  private static boolean areSides(Guard one, Guard other) {
    return one.excludes(other)
        && one.given(other).outcomes().size() == 1
        && other.given(one).outcomes().size() == 1;
  }

  private void addDemands(Row row, Part part) {
    LimitWords limits = wording.limitsOn(List.of(part.node));
    for (Clause clause : part.node.clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        if (link.value() instanceof Keyword.Forbidden) {
          add(row, Effect.SHOWS, Phrase.of("hidden"), part, link);
        } else if (link.value() instanceof Keyword.Options options) {
          for (Guarded<List<Option>> list : options.lists()) {
            add(
                row,
                Effect.LIMITS,
                limits.among(list.value().stream().map(Option::value).toList()).brief(),
                part,
                list);
          }
        } else if (!clause.endsChecks()) {
          limits
              .of(link.value())
              .ifPresent(limit -> add(row, Effect.LIMITS, limit.brief(), part, link));
        }
      }
      Clause.Computed computed = clause.computed();
      if (computed != null) {
        Effect effect = computed.constraint() == Constraint.CONST ? Effect.COMPUTES : Effect.LIMITS;
        for (Guarded<Operand> link : computed.chain()) {
          boolean cancels = link.value() instanceof Operand.None;
          add(
              row,
              effect,
              cancels
                  ? Phrase.of("with no computed " + computed.constraint().keyword())
                  : limits.of(computed.constraint(), link.value()).brief(),
              part,
              link);
        }
      }
    }
  }

  private void addDefaults(Row row, Part part) {
    Annotations annotations = part.node.annotations();
    RuleWords rules = wording.limitsOn(List.of(part.node)).rules();
    if (!annotations.computed().containsKey(List.of("const"))) {
      for (Guarded<Operand> link :
          Operand.results(annotations.computed().getOrDefault(List.of("default"), List.of()))) {
        add(row, Effect.COMPUTES, rules.of(link.value()).between("by default ", ""), part, link);
      }
    }
    JsonNode fallback = annotations.base("default");
    if (!fallback.isMissingNode() && part.guard.isAlways()) {
      row.facts.add("by default " + Phrase.value(null, fallback).in(markdown));
    }
  }

  private void add(Row row, Effect effect, Phrase fact, Part part, Guarded<?> link) {
    Circumstance circumstance = wording.when(part.guard.and(link.guard()));
    if (circumstance.isNever()) {
      return;
    }
    Phrase when =
        circumstance.phrase().then(", ", Phrase.of(part.alternative ? "in one alternative" : ""));
    row.facts.add(fact.then(" ", when).in(markdown));
    row.note(fact.reads().stream().map(markdown::field).toList(), effect);
    // A condition picks a formula, but is no part of it.
    row.note(
        when.reads().stream().map(markdown::field).toList(),
        effect == Effect.COMPUTES ? Effect.LIMITS : effect);
  }

  private static String below(String path, String name) {
    return path.isEmpty() || name.isEmpty() ? path + name : path + "." + name;
  }

  /** Names fields by dot path from the root. */
  private final class PageDiction implements Diction {
    @Override
    public String field(FieldRef field) {
      String own = field.toString();
      String home = metAt.getOrDefault(field.home(), "");
      return own.startsWith("[") ? home + own : below(home, own);
    }

    @Override
    public String code(String text) {
      return Markup.code(text);
    }

    @Override
    public String text(String text) {
      return Markup.text(text);
    }
  }
}
