package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.LazyOperator;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.RuleException;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One application of a rule. */
final class Run implements Term.Visitor<JsonNode>, LazyOperator.Host {
  final Budget budget;

  /** The object whose null members read as NaN. */
  final @Nullable JsonNode form;

  private final String rule;
  private final Map<String, Function<List<JsonNode>, JsonNode>> operators;

  /** What the term being visited runs against. Evaluating any other term overwrites it. */
  private JsonNode current = Js.UNDEFINED;

  Run(String rule, Environment environment, @Nullable JsonNode form) {
    this.rule = rule;
    this.operators = environment.operators();
    this.budget = new Budget(environment.limits());
    this.form = form;
  }

  JsonNode result(Term tree, JsonNode data) {
    return new Export(budget, form, form != null).of(evaluate(tree, data));
  }

  @Override
  public JsonNode evaluate(Term term, JsonNode data) {
    budget.spend(1);
    current = data;
    // The commonest kinds skip the visitor's call, which the JIT cannot inline.
    if (term instanceof Term.Literal literal) {
      return literal(literal);
    } else if (term instanceof Term.Variable variable) {
      return variable(variable);
    }
    return term.accept(this);
  }

  @Override
  public void enter(int depth, int size) {
    budget.enter(depth, size);
  }

  /** The value of one argument; undefined if the rule gives none. */
  JsonNode value(List<Term> arguments, int index, JsonNode data) {
    if (index < arguments.size()) {
      return evaluate(arguments.get(index), data);
    }
    budget.spend(1);
    return Js.UNDEFINED;
  }

  JsonNode[] values(List<Term> arguments, JsonNode data) {
    JsonNode[] values = new JsonNode[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(arguments.get(i), data);
    }
    return values;
  }

  @Override
  public JsonNode literal(Term.Literal literal) {
    return literal.value();
  }

  @Override
  public JsonNode list(Term.ListOf list) {
    return new ArrayNode(
        JsonNodeFactory.instance, Arrays.asList(values(list.arguments(), current)));
  }

  @Override
  public JsonNode variable(Term.Variable variable) {
    if (variable.arguments().size() != 1 || replacement(BuiltIn.VAR) != null) {
      return call(BuiltIn.VAR, variable.arguments());
    }
    budget.spend(variable.steps().size() / 2);
    return Variables.read(current, variable.steps(), Js.UNDEFINED, form);
  }

  @Override
  public JsonNode operation(Term.Operation operation) {
    return call(operation.operator(), operation.arguments());
  }

  @Override
  public JsonNode custom(Term.Custom custom) {
    String name = custom.name();
    Function<List<JsonNode>, JsonNode> supplied = operators.get(name);
    if (supplied == null) {
      String outcome =
          "is not known. Supply it with withOperator(\""
              + name
              + "\", ...), or register a dev.formwright.runtime.NamedOperator for ServiceLoader.";
      throw new RuleException(rule, name, outcome, null);
    }
    return callSupplied(name, supplied, custom.arguments());
  }

  private @Nullable Function<List<JsonNode>, JsonNode> replacement(BuiltIn operator) {
    return operators.isEmpty() ? null : operators.get(operator.symbol());
  }

  private JsonNode call(BuiltIn operator, List<Term> arguments) {
    Function<List<JsonNode>, JsonNode> supplied = replacement(operator);
    if (supplied != null) {
      return callSupplied(operator.symbol(), supplied, arguments);
    }
    try {
      return Operations.apply(operator, arguments, current, this);
    } catch (IllegalArgumentException unusable) {
      throw failed(operator.symbol(), unusable);
    }
  }

  private JsonNode callSupplied(
      String name, Function<List<JsonNode>, JsonNode> operator, List<Term> arguments) {
    JsonNode result =
        operator instanceof LazyOperator lazy
            ? callLazily(name, lazy, arguments)
            : callWithValues(name, operator, values(arguments, current));
    if (result == null) {
      return NullNode.getInstance();
    }
    budget.spend(result.isTextual() ? result.textValue().length() : result.size());
    return result;
  }

  private JsonNode callLazily(String name, LazyOperator operator, List<Term> arguments) {
    try {
      return operator.apply(arguments, current, this);
    } catch (RuleException | LimitExceededException ofAnArgument) {
      throw ofAnArgument;
    } catch (Exception failure) {
      throw failed(name, failure);
    }
  }

  private @Nullable JsonNode callWithValues(
      String name, Function<List<JsonNode>, JsonNode> operator, JsonNode[] values) {
    Export export = new Export(budget, form, false);
    Arrays.setAll(values, i -> export.of(values[i]));
    try {
      return operator.apply(List.of(values));
    } catch (Exception failure) {
      throw failed(name, failure);
    }
  }

  private RuleException failed(String operator, Exception cause) {
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return new RuleException(rule, operator, "failed: " + reason, cause);
  }
}
