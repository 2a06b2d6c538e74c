package dev.formwright.runtime.check;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import java.util.Collections;

/** What stays the same throughout one validation. */
public record Settings(
    Environment environment,
    boolean treatNullAsUndefined,
    boolean allowForbiddenValues,
    boolean altersRules) {

  public Settings(
      Environment environment, boolean treatNullAsUndefined, boolean allowForbiddenValues) {
    this(
        environment,
        treatNullAsUndefined,
        allowForbiddenValues,
        environment.limits().get(Limit.RULE_STEPS) < Limit.RULE_STEPS.defaultValue()
            || (!environment.operators().isEmpty()
                && !Collections.disjoint(
                    environment.operators().keySet(), Rule.builtInOperators())));
  }
}
