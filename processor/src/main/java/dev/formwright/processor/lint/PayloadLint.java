package dev.formwright.processor.lint;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.internal.rules.WrittenRule;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.workflow.Precondition;
import dev.formwright.runtime.workflow.Transition;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Checks required parameters and the variables of conditions against the payload's schema. */
public final class PayloadLint {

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
        WrittenRule.partsOf(unit.written(transition, "condition")).forEach(this::checkTerm);
      }
    }
  }

  private void checkTerm(WrittenRule part) {
    if (part.term() instanceof Term.Custom custom && !operators.contains(custom.name())) {
      String message = "The condition uses the unknown operator \"" + custom.name() + "\".";
      problems.add(
          Problem.error("unknown-operator", part.location(), message)
              .withHint(
                  Objects.requireNonNullElse(
                      NearMiss.hint(custom.name(), operators),
                      "If the application supplies it, list it in \"operators\".")));
    }
    if (!part.onItem()) {
      part.reads().forEach(read -> checkPath(read.path(), read.location(), true));
    }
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
