package dev.formwright.processor.reasoning.flattening;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.stream.Collectors;

/** Demands in words. */
final class Phrases {
  private static final int MOST_OPTIONS = 6;
  private static final int LONGEST_RULE = 160;

  private Phrases() {}

  static Demand.Wording undeclared(Location location) {
    return new Demand.Wording(
        "undeclared", "", "is undeclared and not allowed", location, Guard.ALWAYS);
  }

  static Demand.Wording options(List<JsonNode> values, Location location) {
    String detail = Digests.brief(Trait.Among.of(values).key());
    return new Demand.Wording(
        "options", detail, "must be " + oneOf(values), location, Guard.ALWAYS);
  }

  static String oneOf(List<JsonNode> values) {
    return values.size() > MOST_OPTIONS
        ? "one of " + values.size() + " options"
        : values.stream()
            .map(JsonValues::display)
            .collect(Collectors.joining(", ", "one of [", "]"));
  }

  static Demand.Wording rule(ScopedRule rule) {
    return new Demand.Wording(
        "rule",
        Digests.brief(RuleShapes.meaning(rule.rule().tree())),
        "must pass the rule " + quote(rule),
        rule.location(),
        Guard.ALWAYS);
  }

  static Demand.Wording computed(Constraint constraint, Guarded<Operand> link) {
    List<ScopedRule> rules = link.value().rules();
    String meaning =
        rules.stream()
            .map(each -> RuleShapes.meaning(each.rule().tree()))
            .collect(Collectors.joining());
    String limit = rules.stream().map(Phrases::quote).collect(Collectors.joining(", ", "<", ">"));
    return new Demand.Wording(
        constraint.keyword(),
        "computed-" + Digests.brief(meaning),
        bound(constraint, limit),
        rules.isEmpty() ? link.location() : rules.get(0).location(),
        Guard.ALWAYS);
  }

  private static String quote(ScopedRule rule) {
    String json = JsonValues.display(rule.rule().json());
    return rule.rule().name() + (json.length() > LONGEST_RULE ? "" : " " + json);
  }

  static String bound(Constraint constraint, String limit) {
    return switch (constraint) {
      case MULTIPLE_OF -> "must be a multiple of " + limit;
      case MAXIMUM -> "must be at most " + limit;
      case EXCLUSIVE_MAXIMUM -> "must be less than " + limit;
      case MINIMUM -> "must be at least " + limit;
      case EXCLUSIVE_MINIMUM -> "must be more than " + limit;
      case MIN_LENGTH, MIN_GRAPHEMES, MIN_TRIMMED_LENGTH ->
          "must have a length of at least " + limit;
      case MAX_LENGTH, MAX_GRAPHEMES, MAX_TRIMMED_LENGTH ->
          "must have a length of at most " + limit;
      case MIN_ITEMS, MIN_PROPERTIES -> "must have a size of at least " + limit;
      case MAX_ITEMS, MAX_PROPERTIES -> "must have a size of at most " + limit;
      case MIN_DATE -> "must be on or after " + limit;
      case MAX_DATE -> "must be on or before " + limit;
      case FILE_STRUCTURE -> "must be a list of files";
      case MAX_FILE_SIZE -> "must have no file over " + limit + " KiB";
      case ACCEPT -> "must have only files of the kinds " + limit;
      case CONST -> "must be " + limit;
      case ENUM -> "must be one of " + limit;
      case PATTERN -> "must match " + limit;
      case FORMAT -> "must have the format " + limit;
    };
  }
}
