package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.ServiceConfigurationError;
import java.util.ServiceLoader;
import java.util.function.Function;
import java.util.function.Predicate;

/** Gathers the application's JsonLogic operators and formats. */
final class Operators {
  private Operators() {}

  /** The caller's own operators, over those that the context class loader offers as services. */
  static Environment environment(Map<String, Operator> own, Limits limits) {
    Map<String, Function<List<JsonNode>, JsonNode>> operators = new HashMap<>();
    addServices(NamedOperator.class, operators);
    addServices(Operator.class, operators);
    for (Map.Entry<String, Operator> operator : own.entrySet()) {
      operators.put(operator.getKey(), function(operator.getValue()));
    }
    Map<String, Predicate<String>> formats = new HashMap<>();
    ServiceLoader.load(NamedFormat.class)
        .forEach(each -> formats.putIfAbsent(each.name(), each::matches));
    return new Environment(operators, formats, limits);
  }

  static Function<List<JsonNode>, JsonNode> function(Operator operator) {
    return operator instanceof LibraryOperator library ? library.lazy : operator::apply;
  }

  private static void addServices(
      Class<? extends Operator> service,
      Map<String, Function<List<JsonNode>, JsonNode>> operators) {
    for (Operator operator : ServiceLoader.load(service)) {
      if (!(operator instanceof NamedOperator named)) {
        throw new ServiceConfigurationError(
            operator.getClass().getName()
                + " must implement "
                + NamedOperator.class.getName()
                + ", or no rule can call it.");
      }
      if (!Rule.builtInOperators().contains(named.name())) {
        operators.putIfAbsent(named.name(), function(named));
      }
    }
  }
}
