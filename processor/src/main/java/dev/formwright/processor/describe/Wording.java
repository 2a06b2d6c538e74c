package dev.formwright.processor.describe;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.model.Clause;
import dev.formwright.runtime.model.Condition;
import dev.formwright.runtime.model.Guard;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.Nodes;
import dev.formwright.runtime.model.Operand;
import dev.formwright.runtime.model.Option;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.model.Scope;
import dev.formwright.runtime.model.ScopedRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts conditions and keywords into words. Fields are named by dot path from the root. */
final class Wording {
  private static final int MOST_LISTED = 12;

  /** References can make a condition endless, or exponentially long. */
  private static final int MOST_NODES_PER_CONDITION = 60;

  private final Map<Condition, String> subjects = new HashMap<>();
  private final Map<Scope, String> scopes = new LinkedHashMap<>();
  private int nodesLeft;

  static String below(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  /** Notes the field that a node's conditions and rules are about. */
  void enter(SchemaNode node, String path) {
    node.conditions().forEach(condition -> subjects.put(condition, path));
    Scope scope = node.scope();
    if (scope != null) {
      scopes.put(scope, path);
    }
  }

  /** Each set of rules that has been met, with the field that it runs against. */
  Map<Scope, String> scopes() {
    return scopes;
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
            .chain()
            .forEach(
                link -> phrases.add(about(path, computed(computed.constraint(), link.value()))));
      }
    }
    return Phrase.join(" and ", phrases);
  }

  private Phrase test(Keyword keyword, SchemaNode node, String path) {
    if (keyword instanceof Keyword.Required required) {
      boolean saidByItsValue =
          node.keywords(Keyword.Members.class).stream()
              .flatMap(link -> link.value().properties().stream())
              .anyMatch(
                  each ->
                      each.name().equals(required.name()) && !Nodes.allowsAnything(each.schema()));
      return saidByItsValue ? Phrase.NONE : about(below(path, required.name()), Phrase.of("given"));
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
      return rule(question.rule()).between("", " gives " + value(question.expected()));
    } else if (keyword instanceof Keyword.Type type) {
      boolean alone = node.clauses().size() == 1;
      return alone
          ? about(
              path,
              Phrase.of(
                  type.types().stream()
                      .map(JsonType::keyword)
                      .collect(Collectors.joining(" or ", "of type ", ""))))
          : Phrase.NONE;
    } else if (keyword instanceof Keyword.Anything) {
      return Phrase.NONE;
    }
    Phrase demand = keyword instanceof Keyword.Forbidden ? Phrase.of("absent") : demand(keyword);
    return about(
        path,
        demand.text().isEmpty() ? Phrase.of("as in " + Markup.code(node.toString())) : demand);
  }

  /** A test of a property that is not required also passes where the property is absent. */
  private Phrase member(Keyword.Property property, SchemaNode owner, String path) {
    boolean required =
        owner.keywords(Keyword.Required.class).stream()
            .anyMatch(link -> link.value().name().equals(property.name()));
    Phrase test = test(property.schema(), below(path, property.name()));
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

  /** What a keyword asks of the value itself, if anything. */
  Phrase demand(Keyword keyword) {
    if (keyword instanceof Keyword.Const constant) {
      return Phrase.of(value(constant.value()));
    } else if (keyword instanceof Keyword.Options options) {
      return Phrase.join(
          " and ", options.lists().stream().map(list -> oneOf(list.value())).toList());
    } else if (keyword instanceof Keyword.Bound bound
        && bound.constraint() != Constraint.FILE_STRUCTURE) {
      return limit(bound.constraint(), Phrase.of(value(bound.limit())));
    } else if (keyword instanceof Keyword.Pattern text) {
      return limit(Constraint.PATTERN, Phrase.of(Markup.code(text.pattern().source())));
    } else if (keyword instanceof Keyword.Formatted text) {
      return limit(Constraint.FORMAT, Phrase.of(Markup.code(text.format().keyword())));
    } else if (keyword instanceof Keyword.Rules rules) {
      return Phrase.join(", ", rules.validations().stream().map(each -> rule(each.rule())).toList())
          .between("checked by ", "");
    }
    return keyword instanceof Keyword.UniqueItems ? Phrase.of("without repeats") : Phrase.NONE;
  }

  static Phrase oneOf(List<Option> options) {
    String listed =
        options.stream()
            .limit(MOST_LISTED)
            .map(each -> value(each.value()))
            .collect(Collectors.joining(", "));
    String more =
        options.size() > MOST_LISTED ? " and " + (options.size() - MOST_LISTED) + " more" : "";
    return Phrase.of((options.size() > 1 ? "one of " : "") + listed + more);
  }

  Phrase computed(Constraint constraint, Operand operand) {
    return limit(constraint, operand(operand));
  }

  Phrase operand(Operand operand) {
    return operand instanceof Operand.Constant constant
        ? Phrase.of(value(constant.value()))
        : Phrase.join(", ", operand.rules().stream().map(this::rule).toList())
            .between(operand instanceof Operand.Template ? "a text made with " : "", "");
  }

  private static Phrase limit(Constraint constraint, Phrase limit) {
    return switch (constraint) {
      case MINIMUM -> limit.between("at least ", "");
      case MAXIMUM -> limit.between("at most ", "");
      case EXCLUSIVE_MINIMUM -> limit.between("more than ", "");
      case EXCLUSIVE_MAXIMUM -> limit.between("less than ", "");
      case MULTIPLE_OF -> limit.between("a multiple of ", "");
      case MIN_LENGTH, MIN_GRAPHEMES -> limit.between("at least ", " characters");
      case MAX_LENGTH, MAX_GRAPHEMES -> limit.between("at most ", " characters");
      case MIN_DATE -> limit.between("", " or later");
      case MAX_DATE -> limit.between("", " or earlier");
      case PATTERN -> limit.between("matching ", "");
      case ENUM -> limit.between("one of ", "");
      case CONST -> limit;
      default -> limit.between("with " + constraint.keyword() + " ", "");
    };
  }

  /** A rule's name or, where it is written in place, the rule. */
  private Phrase rule(ScopedRule rule) {
    String name = rule.rule().name();
    boolean named =
        rule.scope().computedValues().containsValue(rule)
            || rule.scope().validations().containsKey(name);
    Set<String> reads = new LinkedHashSet<>();
    RuleText.variables(rule.rule().json())
        .forEach(variable -> reads.add(below(scopes.getOrDefault(rule.scope(), ""), variable)));
    return new Phrase(Markup.code(named ? name : RuleText.of(rule.rule().json())), reads);
  }

  static String value(JsonNode value) {
    return Markup.code(JsonValues.display(value));
  }
}
