package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.problem.RuleException;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNode;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluator;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * One application of a rule. It takes over the library's walk, which formats a path for every node
 * and knows neither Jackson's values nor limits.
 */
final class Run extends JsonLogicEvaluator {
  final Budget budget;

  /** The object whose null members read as NaN. */
  final @Nullable JsonNode form;

  private final String rule;
  private final Map<String, Function<List<JsonNode>, JsonNode>> operators;

  Run(String rule, Environment environment, @Nullable JsonNode form) {
    super(Map.of());
    this.rule = rule;
    this.operators = environment.operators();
    this.budget = new Budget(environment.limits());
    this.form = form;
  }

  JsonNode result(JsonLogicNode tree, JsonNode data) {
    return new Export(budget, form, form != null).of(evaluate(tree, data, ""));
  }

  @Override
  public JsonNode evaluate(JsonLogicNode node, Object data, String jsonPath) {
    budget.spend(1);
    if (node instanceof Syntax.Literal literal) {
      return literal.value();
    }
    if (node instanceof Syntax.Call call) {
      return call(call, (JsonNode) data);
    }
    JsonNode[] items = values((JsonLogicArray) node, (JsonNode) data);
    return new ArrayNode(JsonNodeFactory.instance, Arrays.asList(items));
  }

  /** The value of one argument; undefined if the rule gives none. */
  JsonNode value(JsonLogicArray arguments, int index, JsonNode data) {
    if (index < arguments.size()) {
      return evaluate(arguments.get(index), data, "");
    }
    budget.spend(1);
    return Js.UNDEFINED;
  }

  JsonNode[] values(JsonLogicArray arguments, JsonNode data) {
    JsonNode[] values = new JsonNode[arguments.size()];
    for (int i = 0; i < values.length; i++) {
      values[i] = evaluate(arguments.get(i), data, "");
    }
    return values;
  }

  private JsonNode call(Syntax.Call call, JsonNode data) {
    String name = call.getOperator();
    Function<List<JsonNode>, JsonNode> supplied = operators.isEmpty() ? null : operators.get(name);
    if (supplied != null) {
      return callSupplied(name, supplied, values(call.getArguments(), data));
    }
    if (call.path != null) {
      budget.spend(call.path.length / 2);
      return Variables.read(data, call.path, Js.UNDEFINED, form);
    }
    if (call.builtIn == null) {
      String outcome =
          "is not known. Supply it with withOperator(\""
              + name
              + "\", ...), or register a dev.formwright.runtime.NamedOperator for ServiceLoader.";
      throw new RuleException(rule, name, outcome, null);
    }
    try {
      return call.builtIn.evaluate(this, call.getArguments(), data, "");
    } catch (IllegalArgumentException unusable) {
      throw failed(name, unusable);
    }
  }

  private JsonNode callSupplied(
      String name, Function<List<JsonNode>, JsonNode> operator, JsonNode[] arguments) {
    Export export = new Export(budget, form, false);
    for (int i = 0; i < arguments.length; i++) {
      arguments[i] = export.of(arguments[i]);
    }
    JsonNode result;
    try {
      result = operator.apply(List.of(arguments));
    } catch (Exception failure) {
      throw failed(name, failure);
    }
    if (result == null) {
      return NullNode.getInstance();
    }
    budget.spend(result.isTextual() ? result.textValue().length() : result.size());
    return result;
  }

  private RuleException failed(String operator, Exception cause) {
    String reason = cause.getMessage() == null ? cause.toString() : cause.getMessage();
    return new RuleException(rule, operator, "failed: " + reason, cause);
  }
}
