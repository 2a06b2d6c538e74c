package dev.formwright.processor.docs;

import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts conditions into words. */
final class ConditionWords {
  /** References can make a condition endless, or exponentially long. */
  private static final int MOST_NODES_PER_CONDITION = 60;

  private final Wording wording;
  private final Map<Condition, String> subjects = new HashMap<>();
  private int nodesLeft;

  ConditionWords(Wording wording) {
    this.wording = wording;
  }

  /** Notes the field that a node's conditions and rules are about. */
  void enter(SchemaNode node, String path) {
    node.conditions().forEach(condition -> subjects.put(condition, path));
    wording.enter(node, path);
  }

  /** Such as {@code when `plan` is `"custom"`}; no text for a guard that always holds. */
  Phrase when(Guard guard) {
    nodesLeft = MOST_NODES_PER_CONDITION;
    return outcomes(guard);
  }

  private Phrase outcomes(Guard guard) {
    List<Phrase> holding = new ArrayList<>();
    List<Phrase> failing = new ArrayList<>();
    for (Guard.Outcome outcome : guard.outcomes()) {
      Phrase test =
          test(outcome.condition().test(), subjects.getOrDefault(outcome.condition(), ""));
      (outcome.holds() ? holding : failing)
          .add(test.text().isEmpty() ? Phrase.of("it has any value") : test);
    }
    return Phrase.join(
        ", ",
        List.of(
            Phrase.join(" and ", holding).between("when ", ""),
            Phrase.join(", or ", failing).between("unless ", "")));
  }

  private Phrase test(SchemaNode node, String path) {
    if (--nodesLeft < 0) {
      return Phrase.of(subject(path) + " fits " + Markup.code(node.toString()));
    }
    enter(node, path);
    List<Phrase> phrases = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        Phrase test = test(link.value(), node, path);
        phrases.add(
            test.text().isEmpty()
                ? test
                : Phrase.join(" ", List.of(test, outcomes(link.guard()).between("(", ")"))));
      }
      Clause.Computed computed = clause.computed();
      if (computed != null) {
        computed
            .results()
            .forEach(
                link ->
                    phrases.add(
                        about(path, wording.computed(computed.constraint(), link.value()))));
      }
    }
    return Phrase.join(" and ", phrases);
  }

  private Phrase test(Keyword keyword, SchemaNode node, String path) {
    if (keyword instanceof Keyword.Required required) {
      boolean saidByItsValue =
          Nodes.properties(node).stream()
              .anyMatch(
                  each ->
                      each.name().equals(required.name()) && !Nodes.allowsAnything(each.schema()));
      return saidByItsValue
          ? Phrase.NONE
          : about(Wording.below(path, required.name()), Phrase.of("given"));
    } else if (keyword instanceof Keyword.Members members && !members.properties().isEmpty()) {
      return Phrase.join(
          " and ", members.properties().stream().map(each -> member(each, node, path)).toList());
    } else if (keyword instanceof Keyword.Ref || keyword instanceof Keyword.Also) {
      return test(keyword.children().get(0), path);
    } else if (keyword instanceof Keyword.Not not) {
      Phrase inner = test(not.schema(), path);
      return inner.text().isEmpty()
          ? about(path, Phrase.of("absent"))
          : inner.between("not (", ")");
    } else if (keyword instanceof Keyword.Union union) {
      return Phrase.join(" or ", union.cases().stream().map(each -> test(each, path)).toList())
          .between(union.exactlyOne() ? "exactly one of (" : "(", ")");
    } else if (keyword instanceof Keyword.Contains contains) {
      return test(contains.schema(), path + "[]")
          .between(
              contains.least() == 1 ? "some " : "at least " + contains.least() + " times ", "");
    } else if (keyword instanceof Keyword.Items items
        && items.rest() != null
        && items.prefix().isEmpty()) {
      return test(items.rest(), path + "[]").between("every ", "");
    } else if (keyword instanceof Keyword.RuleGives question) {
      return wording
          .rule(question.rule())
          .between("", " gives " + Wording.value(question.expected()));
    } else if (keyword instanceof Keyword.Type type) {
      String types =
          type.types().stream().map(JsonType::keyword).collect(Collectors.joining(" or "));
      return node.clauses().size() == 1 ? about(path, Phrase.of("of type " + types)) : Phrase.NONE;
    } else if (keyword instanceof Keyword.Anything) {
      return Phrase.NONE;
    }
    Phrase demand =
        keyword instanceof Keyword.Forbidden ? Phrase.of("absent") : wording.demand(keyword);
    return about(
        path,
        demand.text().isEmpty() ? Phrase.of("as in " + Markup.code(node.toString())) : demand);
  }

  /** A test of a property that is not required also passes where the property is absent. */
  private Phrase member(Keyword.Property property, SchemaNode owner, String path) {
    boolean required =
        owner.keywords(Keyword.Required.class).stream()
            .anyMatch(link -> link.value().name().equals(property.name()));
    Phrase test = test(property.schema(), Wording.below(path, property.name()));
    return required || Nodes.allowsNothing(property.schema())
        ? test
        : test.between("", " (or absent)");
  }

  private static Phrase about(String path, Phrase demand) {
    return Phrase.join(" ", List.of(new Phrase(subject(path) + " is", Set.of(path)), demand));
  }

  private static String subject(String path) {
    return path.isEmpty() ? "the payload" : Markup.code(path);
  }
}
