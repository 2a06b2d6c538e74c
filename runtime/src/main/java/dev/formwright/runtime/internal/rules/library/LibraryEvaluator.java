package dev.formwright.runtime.internal.rules.library;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.rules.LazyOperator;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.problem.RuleException;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNode;
import io.github.jamsesso.jsonlogic.ast.JsonLogicOperation;
import io.github.jamsesso.jsonlogic.ast.JsonLogicVariable;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluationException;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluator;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicExpression;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The evaluator that one call of a json-logic-java operator is given. It hands every node back to
 * the running rule, so arguments get the browser's results, the other operators and the limits.
 */
public final class LibraryEvaluator extends JsonLogicEvaluator {
  private final LazyOperator.Host host;
  private final LibrarySyntax syntax = new LibrarySyntax();
  private final LibraryValues values;

  private LibraryEvaluator(LazyOperator.Host host) {
    super(Map.of());
    this.host = host;
    this.values = new LibraryValues(host);
  }

  public static JsonNode call(
      JsonLogicExpression operator, List<Term> arguments, JsonNode data, LazyOperator.Host host)
      throws JsonLogicEvaluationException {
    LibraryEvaluator evaluator = new LibraryEvaluator(host);
    JsonLogicArray nodes = evaluator.syntax.toNodes(arguments);
    try {
      return evaluator.values.toJson(
          operator.evaluate(
              evaluator, nodes, evaluator.values.toJava(data), "$." + operator.key()));
    } catch (JsonLogicEvaluationException failure) {
      if (failure.getCause() instanceof RuleException ofAnArgument) {
        throw ofAnArgument;
      }
      throw failure;
    }
  }

  @Override
  public @Nullable Object evaluate(JsonLogicNode node, @Nullable Object data, String jsonPath)
      throws JsonLogicEvaluationException {
    try {
      return values.toJava(host.evaluate(syntax.toTerm(node), values.toJson(data)));
    } catch (RuleException failure) {
      // An operator that recovers from a failed argument catches the library's exception.
      throw new JsonLogicEvaluationException(failure, jsonPath);
    }
  }

  @Override
  public @Nullable Object evaluate(
      JsonLogicVariable variable, @Nullable Object data, String jsonPath)
      throws JsonLogicEvaluationException {
    return evaluate((JsonLogicNode) variable, data, jsonPath);
  }

  @Override
  public @Nullable Object evaluate(
      JsonLogicOperation operation, @Nullable Object data, String jsonPath)
      throws JsonLogicEvaluationException {
    return evaluate((JsonLogicNode) operation, data, jsonPath);
  }
}
