package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A JsonLogic rule that gives the results of json-logic-js, with the date operators of forms built
 * in. Immutable and thread-safe.
 */
public final class JsonLogic {

  private final Rule rule;
  private final Environment environment;

  private JsonLogic(Rule rule, Environment environment) {
    this.rule = rule;
    this.environment = environment;
  }

  /** Parses a rule, and finds the {@link NamedOperator} services that it may call. */
  public static JsonLogic compile(JsonNode rule) {
    Objects.requireNonNull(rule, "rule");
    return new JsonLogic(Rule.unnamed(rule), Operators.environment(Map.of(), Limits.defaults()));
  }

  /** A copy that has this operator, in place of any other of that name. */
  public JsonLogic withOperator(String name, Operator operator) {
    Objects.requireNonNull(name, "name");
    Objects.requireNonNull(operator, "operator");
    Map<String, Function<List<JsonNode>, JsonNode>> operators =
        new HashMap<>(environment.operators());
    operators.put(name, Operators.function(operator));
    return new JsonLogic(rule, new Environment(operators, environment.limits()));
  }

  /** A copy that has this operator under its own name. */
  public JsonLogic withOperator(NamedOperator operator) {
    Objects.requireNonNull(operator, "operator");
    return withOperator(operator.name(), operator);
  }

  /** A copy that runs within these limits. */
  public JsonLogic withLimits(Limits limits) {
    Objects.requireNonNull(limits, "limits");
    return new JsonLogic(rule, new Environment(environment.operators(), limits));
  }

  /**
   * The rule's result. Whole numbers are int or long nodes, others (NaN and the infinities too)
   * double nodes.
   *
   * @param data what {@code var} reads; Java's null counts as JSON's
   * @throws dev.formwright.runtime.problem.RuleException if an operator is missing or throws
   * @throws dev.formwright.runtime.limit.LimitExceededException if the rule does too much work
   */
  public JsonNode apply(@Nullable JsonNode data) {
    return rule.apply(data == null ? NullNode.getInstance() : data, environment);
  }
}
