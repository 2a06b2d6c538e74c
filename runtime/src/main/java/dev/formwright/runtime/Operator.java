package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

/**
 * A JsonLogic operator that the application supplies. It may be called from many threads at once.
 */
@FunctionalInterface
public interface Operator {
  /**
   * Computes the operator's result.
   *
   * @param arguments the evaluated arguments; an absent variable is the null node, and in a form a
   *     null one is NaN
   */
  JsonNode apply(List<JsonNode> arguments);
}
