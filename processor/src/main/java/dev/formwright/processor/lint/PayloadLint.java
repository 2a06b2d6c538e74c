package dev.formwright.processor.lint;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.workflow.Precondition;
import dev.formwright.runtime.workflow.Transition;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

/** Checks required parameters and the variables of conditions against the payload's schema. */
public final class PayloadLint {
  private static final Set<String> OVER_ITEMS =
      Set.of("map", "filter", "reduce", "all", "some", "none");

  private final WorkflowUnit unit;
  private final String schemaFile;
  private final PayloadShape payload;
  private final Set<String> operators = new TreeSet<>(Rule.builtInOperators());
  private final Problems problems;

  public PayloadLint(WorkflowUnit unit, SchemaUnit schema, Problems problems) {
    this.unit = unit;
    this.schemaFile = schema.file();
    this.payload = new PayloadShape(List.of(schema.model().root()));
    this.problems = problems;
    operators.addAll(unit.settings().schemaOptions().operators());
  }

  public void check() {
    for (Transition<String, String, String> transition : unit.transitions()) {
      Located list = unit.written(transition, "metadata", "required_parameters");
      for (String path : transition.requiredParameters()) {
        Located item =
            list.items().stream()
                .filter(each -> List.of(path, ":" + path).contains(each.value().asText()))
                .findFirst()
                .orElse(list);
        if (!path.isEmpty() && !payload.propertyNames().contains(path)) {
          checkPath(path, item.location(), false);
        }
      }
      Precondition condition = transition.condition();
      if (condition != null && condition.logic() != null) {
        checkRule(unit.written(transition, "condition"), true);
      }
    }
  }

  /** Inside an operator over items, variables belong to the item and not to the payload. */
  private void checkRule(Located rule, boolean readsPayload) {
    rule.items().forEach(item -> checkRule(item, readsPayload));
    if (rule.members().size() == 1) {
      rule.members().forEach((operator, operands) -> checkCall(operator, operands, readsPayload));
    }
  }

  private void checkCall(String operator, Located operands, boolean readsPayload) {
    List<Located> arguments = operands.value().isArray() ? operands.items() : List.of(operands);
    if (!operators.contains(operator)) {
      String message = "The condition uses the unknown operator \"" + operator + "\".";
      problems.add(
          Problem.error("unknown-operator", operands.location(), message)
              .withHint(
                  Objects.requireNonNullElse(
                      NearMiss.hint(operator, operators),
                      "If the application supplies it, list it in \"operators\".")));
    }
    if (readsPayload) {
      paths(operator, arguments)
          .filter(path -> path.value().isTextual() && !path.value().asText().isEmpty())
          .forEach(path -> checkPath(path.value().asText(), path.location(), true));
    }
    for (int i = 0; i < arguments.size(); i++) {
      checkRule(arguments.get(i), readsPayload && !(i == 1 && OVER_ITEMS.contains(operator)));
    }
  }

  private static Stream<Located> paths(String operator, List<Located> arguments) {
    return switch (operator) {
      case "var" -> arguments.stream().limit(1);
      case "missing", "missing_some" ->
          arguments.stream().flatMap(each -> Stream.concat(Stream.of(each), each.items().stream()));
      default -> Stream.of();
    };
  }

  private void checkPath(String path, Location location, boolean variable) {
    PayloadShape at = payload;
    String[] steps = path.split("\\.", -1);
    for (int i = 0; i < steps.length; i++) {
      PayloadShape next = at.step(steps[i]);
      if (next == null) {
        boolean length = variable && steps[i].equals("length") && at.hasLength();
        if (i == 0 || !(length || at.isOpenAt(steps[i]))) {
          report(path, steps[i], at, location, variable);
        }
        return;
      }
      at = next;
    }
  }

  private void report(
      String path, String step, PayloadShape at, Location location, boolean variable) {
    String message =
        "%s \"%s\", but %s declares no property \"%s\" there."
            .formatted(
                variable ? "The condition reads" : "The transition requires",
                path,
                schemaFile,
                step);
    problems.add(
        Problem.error(variable ? "undeclared-variable" : "undeclared-parameter", location, message)
            .withHint(NearMiss.hint(step, at.propertyNames())));
  }
}
