package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Looks up rules by name in the nearest scope, and reports those that are not there.
 *
 * @param outer tried second, for an object that has rules of its own and is a field of its parent
 */
record RuleNames(Problems problems, @Nullable Scope scope, @Nullable Scope outer) {

  Scope.@Nullable Validation validation(String name, Located written) {
    return find(name, written, Scope::validations, "unknown-rule", "validation");
  }

  @Nullable ScopedRule computedValue(String name, Located written) {
    return find(name, written, Scope::computedValues, "unknown-computed-value", "computed value");
  }

  boolean isComputedValue(String name) {
    return visible(Scope::computedValues).containsKey(name);
  }

  private <T> @Nullable T find(
      String name, Located written, Function<Scope, Map<String, T>> rules, String id, String kind) {
    Map<String, T> visible = visible(rules);
    T found = visible.get(name);
    if (found == null) {
      String message = "The nearest x-jsf-logic has no " + kind + " named \"" + name + "\".";
      problems.add(
          Problem.error(id, written.location(), message)
              .withHint(NearMiss.hint(name, visible.keySet())));
    }
    return found;
  }

  private <T> Map<String, T> visible(Function<Scope, Map<String, T>> rules) {
    Map<String, T> own = scope == null ? Map.of() : rules.apply(scope);
    if (outer == null) {
      return own;
    }
    Map<String, T> both = new HashMap<>(rules.apply(outer));
    both.putAll(own);
    return both;
  }
}
