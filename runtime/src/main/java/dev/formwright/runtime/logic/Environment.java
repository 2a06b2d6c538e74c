package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limits;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/**
 * What a rule may use while it runs.
 *
 * @param operators the application's operators, which come before built-in ones of the same name
 */
public record Environment(
    Map<String, Function<List<JsonNode>, JsonNode>> operators, Limits limits) {
  private static final Environment DEFAULTS = new Environment(Map.of(), Limits.defaults());

  public Environment {
    operators = Map.copyOf(operators);
  }

  /** Only the built-in operators, and the default limits. */
  public static Environment defaults() {
    return DEFAULTS;
  }
}
