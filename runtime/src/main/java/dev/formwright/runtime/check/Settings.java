package dev.formwright.runtime.check;

import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import java.util.Collections;
import org.jspecify.annotations.Nullable;

/** What stays the same throughout one validation. */
public record Settings(
    Environment environment,
    boolean treatNullAsUndefined,
    boolean allowForbiddenValues,
    boolean altersRules,
    @Nullable PayloadDirection direction) {

  public Settings(
      Environment environment, boolean treatNullAsUndefined, boolean allowForbiddenValues) {
    this(
        environment,
        treatNullAsUndefined,
        allowForbiddenValues,
        environment.limits().get(Limit.RULE_STEPS) < Limit.RULE_STEPS.defaultValue()
            || (!environment.operators().isEmpty()
                && !Collections.disjoint(
                    environment.operators().keySet(), Rule.builtInOperators())),
        null);
  }

  public Settings(
      Environment environment,
      boolean treatNullAsUndefined,
      boolean allowForbiddenValues,
      boolean altersRules) {
    this(environment, treatNullAsUndefined, allowForbiddenValues, altersRules, null);
  }

  public Settings withDirection(@Nullable PayloadDirection other) {
    return new Settings(
        environment, treatNullAsUndefined, allowForbiddenValues, altersRules, other);
  }
}
