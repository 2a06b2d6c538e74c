package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** How conditions turn out for {@code {}}, as far as that is known without running a rule. */
final class EmptyObject {
  private EmptyObject() {}

  /**
   * What is left of a guard once the node's value is empty, or nothing if it then cannot hold.
   *
   * @param inDoubt whether an outcome that depends on a rule counts as having come about
   */
  static Optional<Guard> leftOf(Guard guard, SchemaNode node, boolean inDoubt) {
    List<Guard.Outcome> outer = new ArrayList<>();
    for (Guard.Outcome outcome : guard.outcomes()) {
      if (!node.conditions().contains(outcome.condition())) {
        outer.add(outcome);
      } else if (passes(outcome.condition().test(), inDoubt == outcome.holds())
          != outcome.holds()) {
        return Optional.empty();
      }
    }
    return Optional.of(new Guard(List.copyOf(outer)));
  }

  private static boolean passes(SchemaNode test, boolean inDoubt) {
    return test.clauses().stream()
        .map(Clause::fixed)
        .allMatch(keyword -> keyword == null ? inDoubt : passes(keyword, inDoubt));
  }

  private static boolean passes(Keyword keyword, boolean inDoubt) {
    if (keyword instanceof Keyword.Required || keyword instanceof Keyword.Forbidden) {
      return false;
    } else if (keyword instanceof Keyword.Members) {
      return true;
    } else if (keyword instanceof Keyword.Type type) {
      return type.types().contains(JsonType.OBJECT);
    } else if (keyword instanceof Keyword.Not not) {
      return !passes(not.schema(), !inDoubt);
    } else if (keyword instanceof Keyword.Union union && !union.exactlyOne()) {
      return union.cases().stream().anyMatch(each -> passes(each, inDoubt));
    } else if (keyword instanceof Keyword.Ref || keyword instanceof Keyword.Also) {
      return passes(keyword.children().get(0), inDoubt);
    }
    return inDoubt;
  }
}
