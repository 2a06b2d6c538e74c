package dev.formwright.runtime.internal.wording;

import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.rules.RuleVariables;
import dev.formwright.runtime.internal.rules.Term;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/**
 * Rules as formulas or, where those would be too long to read, by name.
 *
 * @param subjects the value that each scope's rules run against
 */
public record RuleWords(Function<Scope, FieldRef> subjects) {
  private static final int LONGEST_FORMULA = 160;

  /** The rule as something that holds. */
  public Phrase of(ScopedRule rule) {
    return of(rule, "the rule ");
  }

  private Phrase of(ScopedRule rule, String beforeName) {
    Term tree = rule.rule().tree();
    FieldRef scope = subjects.apply(rule.scope());
    Map<String, FieldRef> variables = new LinkedHashMap<>();
    for (String path : RuleVariables.of(tree)) {
      variables.put(path, scope.below(path.isEmpty() ? List.of() : List.of(path.split("\\.", -1))));
    }
    Set<FieldRef> reads = new LinkedHashSet<>(variables.values());
    if (tree instanceof Term.Literal) {
      return Phrase.value(null, tree.json());
    }
    return Phrase.spoken(
        diction ->
            RuleText.of(tree).length() > LONGEST_FORMULA
                ? beforeName + diction.code(rule.rule().name())
                : diction.code(
                    RuleText.of(tree, path -> diction.field(variables.getOrDefault(path, scope)))),
        reads);
  }

  /** What a computed attribute gives. */
  public Phrase of(Operand operand) {
    if (operand instanceof Operand.Constant constant) {
      return Phrase.value(null, constant.value());
    }
    return Phrase.list(
            "and", operand.rules().stream().map(rule -> of(rule, "the result of ")).toList())
        .between(operand instanceof Operand.Template ? "a text made with " : "", "");
  }
}
