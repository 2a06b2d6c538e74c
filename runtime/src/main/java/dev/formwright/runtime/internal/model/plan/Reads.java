package dev.formwright.runtime.internal.model.plan;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.KeywordParts;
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
      KeywordParts parts = link.value().parts();
      parts.guards().forEach(guard -> addTo(needs, guard));
      parts.rules().forEach(rule -> needs.scopes().add(rule.scope()));
    }
  }

  static void addTo(Plan.Needs needs, Guard guard) {
    guard.outcomes().forEach(outcome -> needs.conditions().add(outcome.condition()));
  }

  private static void addOperands(Plan.Needs needs, List<Guarded<Operand>> chain) {
    for (Guarded<Operand> link : chain) {
      addTo(needs, link.guard());
      link.value().rules().forEach(rule -> needs.scopes().add(rule.scope()));
    }
  }
}
