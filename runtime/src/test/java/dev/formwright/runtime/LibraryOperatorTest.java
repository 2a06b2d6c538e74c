package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.RuleException;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.ast.JsonLogicNumber;
import io.github.jamsesso.jsonlogic.ast.JsonLogicOperation;
import io.github.jamsesso.jsonlogic.ast.JsonLogicString;
import io.github.jamsesso.jsonlogic.ast.JsonLogicVariable;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluationException;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluator;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.PreEvaluatedArgumentsExpression;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.junit.jupiter.api.Test;

class LibraryOperatorTest {
  private static final String DATA =
      "{'n': 2, 'nothing': null, 'list': [1, 2, 3], 'o': {'a': 'x'}}";

  /** The first argument that does not fail. */
  private static final NamedOperator TRY =
      lazy(
          "try",
          (evaluator, arguments, data) -> {
            try {
              return evaluator.evaluate(arguments.get(0), data, "");
            } catch (JsonLogicEvaluationException failed) {
              return evaluator.evaluate(arguments.get(1), data, "");
            }
          });

  private interface Body {
    Object run(JsonLogicEvaluator evaluator, JsonLogicArray arguments, Object data)
        throws JsonLogicEvaluationException;
  }

  @Test
  void anEagerOperatorGetsAndGivesTheLibrarysValues() {
    List<Object> seen = new ArrayList<>();
    NamedOperator spy =
        eager(
            "spy",
            arguments -> {
              seen.addAll(arguments);
              return Map.of("list", new int[] {1, 2});
            });

    JsonNode result =
        apply("{'spy': [{'var': 'n'}, 'a', true, {'var': 'absent'}, [1], {'var': 'o'}]}", spy);

    assertThat(seen).containsExactly(2.0, "a", true, null, List.of(1.0), Map.of("a", "x"));
    assertThat(result).isEqualTo(json("{'list': [1, 2]}"));
  }

  @Test
  void aLazyOperatorEvaluatesOnlyWhatItChooses() {
    assertThat(apply("{'try': [{'var': 'n'}, {'unknown': []}]}", TRY).intValue()).isEqualTo(2);
    assertThat(apply("{'try': [{'unknown': []}, 5]}", TRY).intValue()).isEqualTo(5);
  }

  @Test
  void aLazyOperatorReadsTheSyntaxTreeAndBuildsItsOwn() {
    NamedOperator doubled =
        lazy(
            "doubled",
            (evaluator, arguments, data) -> {
              JsonLogicVariable variable = (JsonLogicVariable) arguments.get(0);
              String name = ((JsonLogicString) variable.getKey()).getValue();
              JsonLogicArray factors =
                  new JsonLogicArray(List.of(variable, new JsonLogicNumber(2)));
              JsonLogicOperation product = new JsonLogicOperation("*", factors);
              return List.of(
                  name,
                  evaluator.evaluate(product, data, ""),
                  evaluator.evaluate(product, Map.of(name, 10), ""));
            });

    assertThat(apply("{'doubled': {'var': 'n'}}", doubled)).isEqualTo(json("['n', 4, 20]"));
  }

  @Test
  void operatorsPassJavaObjectsToEachOther() {
    NamedOperator date = eager("date", arguments -> LocalDate.parse((String) arguments.get(0)));
    NamedOperator next = eager("next", arguments -> ((LocalDate) arguments.get(0)).plusDays(1));

    assertThat(apply("{'next': {'date': '2024-02-29'}}", date, next))
        .isEqualTo(json("'2024-03-01'"));
  }

  @Test
  void aFailureNamesTheOperatorThatFailed() {
    NamedOperator refuse =
        lazy(
            "refuse",
            (evaluator, arguments, data) -> {
              throw new JsonLogicEvaluationException("No rate for today.", "");
            });

    assertThatThrownBy(() -> apply("{'try': [{'unknown': []}, {'refuse': []}]}", TRY, refuse))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("operator \"refuse\"", "No rate for today.")
        .hasCauseInstanceOf(JsonLogicEvaluationException.class);
  }

  @Test
  void limitsHoldInsideAnOperator() {
    NamedOperator forever =
        lazy(
            "forever",
            (evaluator, arguments, data) -> {
              while (true) {
                evaluator.evaluate(arguments.get(0), data, "");
              }
            });
    List<Object> ring = new ArrayList<>();
    ring.add(ring);

    assertThatThrownBy(() -> apply("{'try': [{'forever': 1}, 0]}", TRY, forever))
        .isInstanceOf(LimitExceededException.class);
    assertThatThrownBy(() -> apply("{'ring': []}", eager("ring", arguments -> ring)))
        .isInstanceOf(LimitExceededException.class);
  }

  @Test
  void runsInAFormWhereNullIsNaN() {
    Schema schema =
        Schema.parse(
            """
            {"properties": {"a": {"x-jsf-logic-validations": ["r"]}, "b": {}},
             "x-jsf-logic": {"validations": {"r": {"rule": {"try": [{"<": [{"var": "b"}, 1]}, true]}}}}}
            """,
            SchemaOptions.defaults().withOperators(Set.of("try")));
    ValidationOptions options =
        ValidationOptions.defaults().withOperator(TRY).withLimits(Limits.defaults());

    assertThat(schema.validate(json("{'a': 1, 'b': 0}"), options).isValid()).isTrue();
    assertThat(schema.validate(json("{'a': 1, 'b': null}"), options).isValid()).isFalse();
  }

  @Test
  void canBeCalledLikeAnyOperator() {
    JsonNode looksLikeARule = json("{'var': 'n'}");

    assertThat(TRY.apply(List.of(looksLikeARule, json("0")))).isEqualTo(looksLikeARule);
  }

  private static NamedOperator eager(String key, Function<List<?>, Object> body) {
    return new LibraryOperator(
        new PreEvaluatedArgumentsExpression() {
          @Override
          public String key() {
            return key;
          }

          @Override
          @SuppressWarnings("rawtypes") // As the library declares it.
          public Object evaluate(List arguments, Object data, String jsonPath) {
            return body.apply(arguments);
          }
        });
  }

  private static NamedOperator lazy(String key, Body body) {
    return new LibraryOperator(
        new JsonLogicExpression() {
          @Override
          public String key() {
            return key;
          }

          @Override
          public Object evaluate(
              JsonLogicEvaluator evaluator, JsonLogicArray arguments, Object data, String jsonPath)
              throws JsonLogicEvaluationException {
            return body.run(evaluator, arguments, data);
          }
        });
  }

  private static JsonNode apply(String rule, NamedOperator... operators) {
    JsonLogic logic = JsonLogic.compile(json(rule));
    for (NamedOperator operator : operators) {
      logic = logic.withOperator(operator);
    }
    return logic.apply(json(DATA));
  }

  private static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }
}
