package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limits;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;

/**
 * What rules and checks may use while they run.
 *
 * @param operators the application's operators, which come before built-in ones of the same name
 * @param formats the application's formats
 */
public record Environment(
    Map<String, Function<List<JsonNode>, JsonNode>> operators,
    Map<String, Predicate<String>> formats,
    Limits limits) {
  private static final Environment DEFAULTS = new Environment(Map.of(), Limits.defaults());

  public Environment {
    operators = Map.copyOf(operators);
    formats = Map.copyOf(formats);
  }

  public Environment(Map<String, Function<List<JsonNode>, JsonNode>> operators, Limits limits) {
    this(operators, Map.of(), limits);
  }

  /** This environment with more formats, which replace those of the same name. */
  public Environment withFormats(Map<String, Predicate<String>> more) {
    Map<String, Predicate<String>> all = new HashMap<>(formats);
    all.putAll(more);
    return new Environment(operators, all, limits);
  }

  /** Only the built-in operators, and the default limits. */
  public static Environment defaults() {
    return DEFAULTS;
  }
}
