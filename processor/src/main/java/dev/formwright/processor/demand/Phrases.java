package dev.formwright.processor.demand;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.claim.Claim;
import dev.formwright.processor.claim.RuleShapes;
import dev.formwright.processor.claim.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.model.Guard;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.Operand;
import dev.formwright.runtime.model.Option;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.model.ScopedRule;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.StringJoiner;
import java.util.stream.Collectors;

/** Demands and conditions in words. */
public final class Phrases {
  private static final int MOST_OPTIONS = 6;
  private static final int LONGEST_RULE = 160;

  private Phrases() {}

  /** Six characters that change with the meaning of a claim. */
  public static String digest(Claim claim) {
    return digest(claim.id());
  }

  public static String digest(String text) {
    return digest(Claim.digest(text));
  }

  private static String digest(long bits) {
    return HexFormat.of().toHexDigits(bits, 6);
  }

  /** Such as {@code when schedule is "part"}, after a space; nothing for the base schema. */
  public static String when(Guard branch) {
    StringJoiner text = new StringJoiner(" and ", " when ", "").setEmptyValue("");
    for (Guard.Outcome outcome : branch.outcomes()) {
      List<String> tests = tests("", outcome.condition().test(), 0);
      String test = tests.isEmpty() ? "its condition holds" : String.join(" and ", tests);
      text.add(outcome.holds() ? test : "not (" + test + ")");
    }
    return text.toString();
  }

  private static List<String> tests(String path, SchemaNode node, int depth) {
    List<String> tests = new ArrayList<>();
    Set<String> required = new LinkedHashSet<>();
    String subject = path.isEmpty() ? "the value" : path;
    String prefix = path.isEmpty() ? "" : path + ".";
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      Keyword keyword = link.value();
      if (keyword instanceof Keyword.Required name) {
        required.add(name.name());
      } else if (keyword instanceof Keyword.Members members && depth < MOST_OPTIONS) {
        for (Keyword.Property property : members.properties()) {
          if (tests.addAll(tests(prefix + property.name(), property.schema(), depth + 1))) {
            required.remove(property.name());
          }
        }
      } else if (keyword instanceof Keyword.Ref ref && depth < MOST_OPTIONS) {
        tests.addAll(tests(path, ref.target(), depth + 1));
      } else if (keyword instanceof Keyword.RuleGives question) {
        tests.add(
            question.rule().rule().name() + " gives " + JsonValues.display(question.expected()));
      } else if (!(keyword instanceof Keyword.Type)) {
        tests.add(subject + " " + test(keyword));
      }
    }
    required.forEach(name -> tests.add(prefix + name + " is set"));
    return tests;
  }

  private static String test(Keyword keyword) {
    if (keyword instanceof Keyword.Const constant) {
      return "is " + JsonValues.display(constant.value());
    } else if (keyword instanceof Keyword.Options options) {
      return "is " + oneOf(options.lists().get(0).value().stream().map(Option::value).toList());
    } else if (keyword instanceof Keyword.Bound bound) {
      return "meets " + bound.constraint().keyword() + " " + JsonValues.display(bound.limit());
    }
    return keyword instanceof Keyword.Pattern text
        ? "matches " + text.pattern().source()
        : "fits the condition's schema";
  }

  static Demand.Wording undeclared(Location location) {
    return new Demand.Wording(
        "undeclared", "", "is undeclared and not allowed", location, Guard.ALWAYS);
  }

  static Demand.Wording options(List<JsonNode> values, Location location) {
    String detail = digest(Trait.Among.of(values).key());
    return new Demand.Wording(
        "options", detail, "must be " + oneOf(values), location, Guard.ALWAYS);
  }

  private static String oneOf(List<JsonNode> values) {
    return values.size() > MOST_OPTIONS
        ? "one of " + values.size() + " options"
        : values.stream()
            .map(JsonValues::display)
            .collect(Collectors.joining(", ", "one of [", "]"));
  }

  static Demand.Wording rule(ScopedRule rule) {
    return new Demand.Wording(
        "rule",
        digest(meaning(rule)),
        "must pass the rule " + quote(rule),
        rule.location(),
        Guard.ALWAYS);
  }

  static Demand.Wording computed(Constraint constraint, Guarded<Operand> link) {
    List<ScopedRule> rules = link.value().rules();
    String limit = rules.stream().map(Phrases::quote).collect(Collectors.joining(", ", "<", ">"));
    return new Demand.Wording(
        constraint.keyword(),
        "computed-" + digest(rules.stream().map(Phrases::meaning).collect(Collectors.joining())),
        bound(constraint, limit),
        rules.isEmpty() ? link.location() : rules.get(0).location(),
        Guard.ALWAYS);
  }

  /** A text that is the same for rules that differ only in name and spelling. */
  public static String meaning(ScopedRule rule) {
    return JsonValues.canonical(RuleShapes.normalized(rule.rule().json()));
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
      case MIN_LENGTH, MIN_GRAPHEMES -> "must have a length of at least " + limit;
      case MAX_LENGTH, MAX_GRAPHEMES -> "must have a length of at most " + limit;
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
