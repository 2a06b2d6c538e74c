package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.logic.Rule;
import java.util.List;

/** Tells whether all that a rule reads is known, and it needs no operator of the application. */
record KnownInputs(StandIn payload, JsonNode scope, boolean onItem)
    implements Term.Visitor<Boolean> {
  @Override
  public Boolean literal(Term.Literal literal) {
    return true;
  }

  @Override
  public Boolean list(Term.ListOf list) {
    return arguments(list);
  }

  /** The items of a list are known, since the list has to be. */
  @Override
  public Boolean variable(Term.Variable variable) {
    return (onItem || isKnown(variable.steps())) && arguments(variable);
  }

  @Override
  public Boolean operation(Term.Operation operation) {
    boolean readsAnywhere = operation.operator().kind() == BuiltIn.Kind.READER && !onItem;
    return (!readsAnywhere || payload.isExact(scope)) && arguments(operation);
  }

  @Override
  public Boolean custom(Term.Custom custom) {
    return custom.name().equals(Rule.ENUM_FROM) && payload.isExact(scope);
  }

  private boolean arguments(Term term) {
    for (int i = 0; i < term.arguments().size(); i++) {
      KnownInputs reader = term.runsOnItems(i) ? new KnownInputs(payload, scope, true) : this;
      if (!term.arguments().get(i).accept(reader)) {
        return false;
      }
    }
    return true;
  }

  private boolean isKnown(List<String> steps) {
    JsonNode at = scope;
    for (String step : steps) {
      if (payload.isExact(at)) {
        return true;
      }
      if (payload.unknownAt(at) != null || payload.mayHide(at, step)) {
        return false;
      }
      at =
          at.isArray() && step.matches("[0-9]{1,9}")
              ? at.path(Integer.parseInt(step))
              : at.path(step);
    }
    return payload.isExact(at);
  }
}
