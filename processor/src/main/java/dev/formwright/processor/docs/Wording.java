package dev.formwright.processor.docs;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonValues;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

/** Puts keywords and rules into words. Fields are named by dot path from the root. */
final class Wording {
  private static final int MOST_LISTED = 12;

  private final Map<Scope, String> scopes = new LinkedHashMap<>();

  static String below(String path, String name) {
    return path.isEmpty() ? name : path + "." + name;
  }

  /** Notes the field that a node's rules are about. */
  void enter(SchemaNode node, String path) {

    Scope scope = node.scope();
    if (scope != null) {
      scopes.put(scope, path);
    }
  }

  /** Each set of rules that has been met, with the field that it runs against. */
  Map<Scope, String> scopes() {
    return scopes;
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
      case MIN_LENGTH, MIN_GRAPHEMES, MIN_TRIMMED_LENGTH ->
          limit.between("at least ", " characters");
      case MAX_LENGTH, MAX_GRAPHEMES, MAX_TRIMMED_LENGTH ->
          limit.between("at most ", " characters");
      case MIN_DATE -> limit.between("", " or later");
      case MAX_DATE -> limit.between("", " or earlier");
      case PATTERN -> limit.between("matching ", "");
      case ENUM -> limit.between("one of ", "");
      case CONST -> limit;
      default -> limit.between("with " + constraint.keyword() + " ", "");
    };
  }

  /** A rule's name or, where it is written in place, the rule. */
  Phrase rule(ScopedRule rule) {
    String name = rule.rule().name();
    boolean named =
        rule.scope().computedValues().containsValue(rule)
            || rule.scope().validations().containsKey(name);
    Set<String> reads = new LinkedHashSet<>();
    RuleShapes.variables(rule.rule().tree())
        .forEach(variable -> reads.add(below(scopes.getOrDefault(rule.scope(), ""), variable)));
    return new Phrase(Markup.code(named ? name : RuleText.of(rule.rule().tree())), reads);
  }

  static String value(JsonNode value) {
    return Markup.code(JsonValues.display(value));
  }
}
