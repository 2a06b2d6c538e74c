package dev.formwright.processor.reasoning.flattening;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Digests;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.processor.reasoning.claims.Trait;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.wording.Assertion;
import dev.formwright.runtime.internal.wording.LimitWords;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.stream.Collectors;

/** How demands are named in the ids of findings, and said in their messages. */
final class Phrases {
  private static final LimitWords WORDS = LimitWords.OF_ANY_FIELD;

  private Phrases() {}

  static Demand.Label undeclared(Location location) {
    return new Demand.Label(
        "undeclared", "", "is undeclared and not allowed", location, Guard.ALWAYS);
  }

  static Demand.Label options(List<JsonNode> values, Location location) {
    String detail = Digests.brief(Trait.Among.of(values).key());
    return new Demand.Label("options", detail, said(WORDS.among(values)), location, Guard.ALWAYS);
  }

  static Demand.Label rule(ScopedRule rule) {
    return new Demand.Label(
        "rule",
        Digests.brief(RuleShapes.meaning(rule.rule().tree())),
        said(WORDS.passing(rule)),
        rule.location(),
        Guard.ALWAYS);
  }

  static Demand.Label computed(Constraint constraint, Guarded<Operand> link) {
    List<ScopedRule> rules = link.value().rules();
    String meaning =
        rules.stream()
            .map(each -> RuleShapes.meaning(each.rule().tree()))
            .collect(Collectors.joining());

    return new Demand.Label(
        constraint.keyword(),
        "computed-" + Digests.brief(meaning),
        said(WORDS.of(constraint, link.value())),
        rules.isEmpty() ? link.location() : rules.get(0).location(),
        Guard.ALWAYS);
  }

  static String of(Keyword keyword) {
    return said(WORDS.of(keyword).orElseThrow());
  }

  static String of(Constraint constraint, JsonNode limit) {
    return said(WORDS.of(constraint, limit));
  }

  private static String said(Assertion assertion) {
    return assertion.demanded().toString();
  }
}
