package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.rules.LazyOperator;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.internal.rules.library.LibraryEvaluator;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluationException;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicExpression;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * An operator that was written for the library json-logic-java.
 *
 * <pre>{@code
 * ValidationOptions.defaults().withOperator(new LibraryOperator(MyExpression.INSTANCE))
 * }</pre>
 *
 * <p>The expression gets the library's syntax tree and values, and an evaluator that runs arguments
 * as Formwright does. To register it as a service, extend this class with a public constructor that
 * takes no arguments.
 *
 * <p>This is the only public class that needs json-logic-java and Gson.
 */
public class LibraryOperator implements NamedOperator {
  private final String name;

  /** What a rule calls in place of {@link #apply}, so that arguments stay unevaluated. */
  final LazyOperator lazy;

  @SuppressWarnings("exports") // Only those who have json-logic-java use it.
  public LibraryOperator(JsonLogicExpression expression) {
    Objects.requireNonNull(expression, "expression");
    this.name = Objects.requireNonNull(expression.key(), "key");
    this.lazy = new Adapter(expression);
  }

  /** The expression's key. */
  @Override
  public final String name() {
    return name;
  }

  /** Calls the expression outside any rule. Its data is the list of these arguments. */
  @Override
  public final JsonNode apply(List<JsonNode> arguments) {
    return lazy.apply(Objects.requireNonNull(arguments, "arguments"));
  }

  private record Adapter(JsonLogicExpression expression) implements LazyOperator {
    @Override
    public JsonNode apply(List<Term> arguments, JsonNode data, Host host)
        throws JsonLogicEvaluationException {
      return LibraryEvaluator.call(expression, arguments, data, host);
    }

    @Override
    public JsonNode apply(List<JsonNode> arguments) {
      ObjectNode call = JsonNodeFactory.instance.objectNode();
      ArrayNode variables = call.putArray(expression.key());
      for (int i = 0; i < arguments.size(); i++) {
        variables.addObject().put("var", i);
      }
      Environment environment = new Environment(Map.of(expression.key(), this), Limits.defaults());
      return Rule.unnamed(call).apply(call.arrayNode().addAll(arguments), environment);
    }
  }
}
