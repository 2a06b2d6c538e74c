package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** The keywords that name rules: a field's validations, and an {@code if}'s questions. */
final class RuleClauses {
  private final NodeLowering node;
  private final RuleNames names;

  RuleClauses(NodeLowering node) {
    this.node = node;
    this.names = new RuleNames(node.lowering.problems, node.place.scope(), node.outerScope);
  }

  void addAll() {
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Layer layer : node.layers) {
      Located listed = layer.get("x-jsf-logic-validations", "x-jsf-requiredValidations");
      if (listed != null) {
        List<Scope.Validation> rules =
            listed.items().stream()
                .flatMap(name -> Stream.ofNullable(names.validation(name.value().asText(), name)))
                .toList();
        chain.add(
            layer.link(
                rules.isEmpty() ? new Keyword.Anything() : new Keyword.Rules(rules), listed));
      }
      if (node.form && node.place.role() == Place.Role.CONDITION) {
        LogicLowering.RULE_LISTS.forEach(kind -> addQuestions(layer, kind));
      }
    }
    node.add("json-logic", chain);
  }

  private void addQuestions(Layer layer, String kind) {
    Located questions = layer.json().get(kind);
    if (questions == null) {
      return;
    }
    if (!questions.value().isObject()) {
      reportShape(questions);
    }
    for (Map.Entry<String, Located> each : questions.members().entrySet()) {
      Located question = each.getValue();
      ScopedRule rule = rule(kind, each.getKey(), question);
      Located expected = question.get("const");
      if (expected == null) {
        reportShape(question);
      } else if (rule != null) {
        node.add(layer.guard(), new Keyword.RuleGives(rule, expected.value()), question);
      }
    }
  }

  private @Nullable ScopedRule rule(String kind, String name, Located written) {
    if (kind.equals("computedValues")) {
      return names.computedValue(name, written);
    }
    Scope.Validation validation = names.validation(name, written);
    return validation == null ? null : validation.rule();
  }

  private void reportShape(Located written) {
    node.lowering.problems.add(
        Problem.error(
            "invalid-keyword",
            written.location(),
            "A condition on a rule must be written {\"name\": {\"const\": value}}."));
  }
}
