package dev.formwright.runtime.internal.model.plan;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import java.util.List;

/** Finds the conditions and scopes that a clause itself reads. */
public final class Reads {
  private Reads() {}

  public static void addTo(Plan.Needs needs, Clause clause) {
    Clause.Computed computed = clause.computed();
    addOperands(needs, computed == null ? List.of() : computed.chain());
    addOperands(needs, clause.message());
    for (Guarded<Keyword> link : clause.chain()) {
      addTo(needs, link.guard());
      addTo(needs, link.value());
    }
  }

  static void addTo(Plan.Needs needs, Guard guard) {
    guard.outcomes().forEach(outcome -> needs.conditions().add(outcome.condition()));
  }

  private static void addTo(Plan.Needs needs, Keyword keyword) {
    if (keyword instanceof Keyword.Options options) {
      options.lists().forEach(list -> addTo(needs, list.guard()));
    } else if (keyword instanceof Keyword.Members members) {
      members.properties().forEach(each -> each.declared().forEach(guard -> addTo(needs, guard)));
      members.patterns().forEach(each -> each.declared().forEach(guard -> addTo(needs, guard)));
      members.additional().forEach(link -> addTo(needs, link.guard()));
    } else if (keyword instanceof Keyword.Unevaluated rest) {
      rest.evaluated().forEach(entry -> addTo(needs, entry.guard()));
    } else if (keyword instanceof Keyword.RuleGives question) {
      needs.scopes().add(question.rule().scope());
    } else if (keyword instanceof Keyword.Rules rules) {
      rules.validations().forEach(validation -> needs.scopes().add(validation.rule().scope()));
    }
  }

  private static void addOperands(Plan.Needs needs, List<Guarded<Operand>> chain) {
    for (Guarded<Operand> link : chain) {
      addTo(needs, link.guard());
      link.value().rules().forEach(rule -> needs.scopes().add(rule.scope()));
    }
  }
}
