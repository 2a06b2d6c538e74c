package dev.formwright.processor.lint;

import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Finds two {@code if}s that ask for different values of a field, but not for the field. Without it
 * both hold, which their author hardly meant.
 */
final class AbsentSelectors {
  private AbsentSelectors() {}

  /** A condition, and the values of one field that make it hold. */
  private record Selector(Condition condition, Set<String> values) {
    boolean rivals(Selector other) {
      return Collections.disjoint(values, other.values)
          && !condition.precondition().excludes(other.condition.precondition());
    }
  }

  static void check(SchemaNode node, Problems problems) {
    Map<String, List<Selector>> byField = new LinkedHashMap<>();
    for (Condition condition : node.conditions()) {
      for (Keyword.Property field : Nodes.properties(condition.test())) {
        Set<String> values = valuesOf(field.schema());
        if (!values.isEmpty() && !isSurelyGiven(field.name(), node, condition)) {
          byField
              .computeIfAbsent(field.name(), unused -> new ArrayList<>())
              .add(new Selector(condition, values));
        }
      }
    }
    byField.forEach((name, selectors) -> reportFirstRivals(name, selectors, problems));
  }

  private static void reportFirstRivals(String name, List<Selector> selectors, Problems problems) {
    for (int i = 1; i < selectors.size(); i++) {
      Selector later = selectors.get(i);
      for (Selector earlier : selectors.subList(0, i)) {
        if (later.rivals(earlier)) {
          String message =
              "While \"%s\" is absent, both this \"if\" and the one at %s hold."
                  .formatted(name, earlier.condition.test().location());
          problems.add(
              Problem.warning("overlapping-conditions", later.condition.test().location(), message)
                  .withHint("Add \"required\": [\"%s\"] to each \"if\".".formatted(name)));
          return;
        }
      }
    }
  }

  private static Set<String> valuesOf(SchemaNode field) {
    Set<String> values = new HashSet<>();
    field
        .keywords(Keyword.Const.class)
        .forEach(link -> values.add(JsonValues.canonical(link.value().value())));
    field
        .keywords(Keyword.Options.class)
        .forEach(
            link ->
                link.value().lists().forEach(list -> values.addAll(Option.keysOf(list.value()))));
    return values;
  }

  /**
   * Whether the condition, or one around it, asks for the field, or no payload is valid without.
   */
  private static boolean isSurelyGiven(String name, SchemaNode node, Condition condition) {
    Guard branch = condition.precondition();
    return requires(condition.test(), name, Guard.ALWAYS)
        || requires(node, name, branch)
        || branch.outcomes().stream()
            .anyMatch(
                each -> each.holds() && requires(each.condition().test(), name, Guard.ALWAYS));
  }

  private static boolean requires(SchemaNode node, String name, Guard branch) {
    return node.keywords(Keyword.Required.class).stream()
        .anyMatch(link -> link.value().name().equals(name) && branch.implies(link.guard()));
  }
}
