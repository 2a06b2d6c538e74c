package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.logic.Environment;
import dev.formwright.runtime.logic.Rule;
import java.lang.reflect.Method;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Rules that a validator holds as Java give what the interpreter gives. */
class CompiledRulesTest {
  private static final List<String> OPERATORS =
      List.of(
          "if",
          "and",
          "or",
          "!",
          "!!",
          "+",
          "-",
          "*",
          "/",
          "%",
          "min",
          "max",
          "==",
          "!=",
          "===",
          "!==",
          "<",
          "<=",
          ">",
          ">=",
          "in",
          "substr",
          "date_add_days",
          "date_add_months",
          "date_difference_in_days",
          "date_difference_in_weeks",
          "date_difference_in_months");
  private static final JsonNode VALUES =
      ExactJson.parse(
          "[0, 1, -1, 2.5, -0.1, 1e21, 1e-7, 12345678901, \"\", \"7\", \" 3 \", \"12px\", \"no\", \"2024-02-29\", \"2023-01-31\", true, false, null, [], [7], [1, \"no\"], 9007199254740993, [9007199254740993, 2.0, 0.10000000000000000001]]");

  private final Random random = new Random(7);

  @Test
  void agreeWithTheInterpreter() throws ReflectiveOperationException {
    List<JsonNode> rules = Stream.generate(() -> rule(3)).limit(600).toList();
    ObjectNode schema =
        (ObjectNode)
            ExactJson.parse(
                "{\"type\": \"object\", \"properties\": {\"a\": {}, \"b\": {}, \"c\": {}}}");
    ArrayNode names =
        schema
            .withObjectProperty("properties")
            .withObjectProperty("a")
            .putArray("x-jsf-logic-validations");
    for (int i = 0; i < rules.size(); i++) {
      names.add("r" + i);
      schema.withObject("/x-jsf-logic/validations/r" + i).set("rule", rules.get(i));
    }
    Engines engines =
        Engines.of(CaseGroup.of("rules", schema.toString(), SchemaOptions.defaults(), List.of()));
    String source = engines.sources().stream().map(SourceFile::text).collect(Collectors.joining());
    assertThat(source.split("context.altersRules", -1))
        .as("rules held as Java")
        .hasSizeGreaterThan(500);

    Map<String, Method> methods = engines.validatorMethods();
    for (int i = 0; i < rules.size(); i++) {
      for (int round = 0; round < 30; round++) {
        ObjectNode scope =
            JsonNodeFactory.instance.objectNode().setAll(Map.of("a", value(), "b", value()));
        JsonNode expected = Rule.unnamed(rules.get(i)).applyToForm(scope, Environment.defaults());
        JsonNode actual =
            (JsonNode)
                methods
                    .get("computeR" + i)
                    .invoke(null, scope, ValidationOptions.defaults().context());
        assertThat(actual).as("%s on %s", rules.get(i), scope).isEqualTo(expected);
      }
    }
  }

  @Test
  void giveWayToAnOperatorThatTheApplicationReplaces() throws ReflectiveOperationException {
    String schema =
        "{'properties': {'d': {'x-jsf-logic-validations': ['r']}}, 'x-jsf-logic': {'validations': {'r': {'rule': {'date_add_days': [{'var': 'd'}, 1]}}}}}";
    Validator validator =
        Engines.of(
                CaseGroup.of(
                    "replaced", schema.replace('\'', '"'), SchemaOptions.defaults(), List.of()))
            .generated();
    JsonNode payload = ExactJson.parse("{\"d\": \"2030-01-01\"}");

    assertThat(validator.isValid(payload)).isTrue();
    assertThat(
            validator.isValid(
                payload,
                ValidationOptions.defaults()
                    .withOperator("date_add_days", arguments -> BooleanNode.FALSE)))
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"9007199254740993", "0.10000000000000000001", "[1e40, 2.0]"})
  void keepTheDigitsOfAnObjectThatPassesThrough(String number) throws ReflectiveOperationException {
    String schema =
        """
        {"properties": {"a": {}, "c": {"x-jsf-logic-computedAttrs": {"const": "k"}}},
         "x-jsf-logic": {"computedValues": {"k": {"rule": {"var": "a"}}}}}
        """;
    Engines engines =
        Engines.of(CaseGroup.of("digits", schema, SchemaOptions.defaults(), List.of()));
    String payload = "{\"a\": {\"d\": %s}, \"c\": {\"d\": %s}}";

    for (Validator validator : List.of(engines.generated(), Schema.parse(schema))) {
      assertThat(validator.validate(payload.formatted(number, number)).violations()).isEmpty();
      assertThat(validator.validate(payload.formatted(number, "9007199254740992")).violations())
          .extracting(Violation::keyword)
          .containsExactly("const");
    }
  }

  private JsonNode rule(int depth) {
    ObjectNode operation = JsonNodeFactory.instance.objectNode();
    if (depth == 0 || (depth < 3 && random.nextInt(3) == 0)) {
      return random.nextBoolean()
          ? value()
          : operation.put("var", List.of("a", "b", "c", "a.0").get(random.nextInt(4)));
    }
    String operator = OPERATORS.get(random.nextInt(OPERATORS.size()));
    boolean variadic =
        List.of("if", "and", "or", "+", "*", "min", "max", "substr").contains(operator);
    int count = operator.matches("!+") ? 1 : 2 + (variadic ? random.nextInt(2) : 0);
    operation
        .putArray(operator)
        .addAll(Stream.generate(() -> rule(depth - 1)).limit(count).toList());
    return operation;
  }

  private JsonNode value() {
    return VALUES.get(random.nextInt(VALUES.size()));
  }
}
