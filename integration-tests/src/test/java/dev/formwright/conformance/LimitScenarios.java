package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/**
 * Runs oversized input through both engines, in a JVM with a small heap, and prints each outcome.
 */
public final class LimitScenarios {
  private static final String RECURSIVE = "{'type': 'array', 'items': {'$ref': '#'}}";

  private record Scenario(String name, String schema, Function<Validator, ValidationResult> run) {}

  private LimitScenarios() {}

  public static void main(String[] arguments) throws ReflectiveOperationException {
    List<Scenario> scenarios =
        List.of(
            text("size", "{}", () -> "'" + "x".repeat(17 << 20) + "'"),
            text("values", "{}", () -> "[" + "{},".repeat(4_000_000) + "0]"),
            text("nested text", RECURSIVE, () -> "[".repeat(100_000) + "]".repeat(100_000)),
            new Scenario(
                "nested tree", RECURSIVE, validator -> validator.validate(nested(100_000))),
            new Scenario(
                "nested tree compared",
                "{'uniqueItems': true}",
                validator ->
                    validator.validate(
                        JsonNodeFactory.instance
                            .arrayNode()
                            .add(nested(500_000))
                            .add(nested(500_000)))),
            text("number length", "{'multipleOf': 3}", () -> "1".repeat(1_000_000)),
            text("exponent", "{'multipleOf': 3}", () -> "1e999999999"),
            text(
                "rule steps",
                "{'type': 'object', 'properties': {'n': {'type': 'array', 'x-jsf-logic-validations': ['r']}}, 'x-jsf-logic': {'validations': {'r': {'rule': {'reduce': [{'var': 'n'}, {'cat': [{'var': 'accumulator'}, {'var': 'accumulator'}]}, 'x']}}}}}",
                () -> "{'n': [" + "0,".repeat(60) + "0]}"),
            text("pattern work", "{'pattern': '^(a+)+\\\\1$'}", () -> "'" + "a".repeat(100) + "!'"),
            text(
                "violations",
                "{'items': {'type': 'string'}}",
                () -> "[" + "0,".repeat(500_000) + "0]"),
            text(
                "unique items",
                "{'uniqueItems': true}",
                () ->
                    IntStream.range(0, 100_000)
                        .mapToObj(i -> "{'id': " + i + "}")
                        .collect(Collectors.joining(",", "[", "]"))),
            text(
                "long alternation",
                "{'pattern': '^(?:[a-z ]|%[0-9A-F]{2})*$'}",
                () -> "'" + "word %20".repeat(131_072) + "'"),
            text(
                "nested unions in the payload",
                "{'type': 'object', 'oneOf': [{'properties': {'next': {'$ref': '#'}, 'tag': {'const': 1}}}, {'properties': {'next': {'$ref': '#'}, 'tag': {'const': 2}}}]}",
                () -> "{'next': ".repeat(200) + "{'tag': 2}" + ", 'tag': 2}".repeat(200)),
            text(
                "nested unions in the schema",
                IntStream.range(0, 60)
                    .mapToObj(
                        i ->
                            "'d"
                                + i
                                + "': {'anyOf': [{'$ref': '#/$defs/d"
                                + (i + 1)
                                + "'}, {'$ref': '#/$defs/d"
                                + (i + 1)
                                + "', 'minimum': 0}]}")
                    .collect(
                        Collectors.joining(
                            ",",
                            "{'$ref': '#/$defs/d0', '$defs': {",
                            ", 'd60': {'type': 'integer'}}}")),
                () -> "'x'"));
    List<Engines> built =
        Engines.build(
            scenarios.stream()
                .map(
                    each ->
                        CaseGroup.of(
                            each.name,
                            each.schema.replace('\'', '"'),
                            SchemaOptions.defaults(),
                            List.of()))
                .toList());
    for (int i = 0; i < scenarios.size(); i++) {
      built.get(i).assertBuilt();
      for (Validator validator : List.of(built.get(i).generated(), built.get(i).evaluated())) {
        List<Violation> violations = scenarios.get(i).run.apply(validator).violations();
        System.out.println(
            scenarios.get(i).name
                + ": "
                + (violations.isEmpty()
                    ? "valid"
                    : violations.get(violations.size() - 1).message()));
      }
    }
  }

  private static Scenario text(String name, String schema, Supplier<String> payload) {
    return new Scenario(
        name,
        schema,
        validator ->
            validator.validate(payload.get().replace('\'', '"').getBytes(StandardCharsets.UTF_8)));
  }

  private static JsonNode nested(int depth) {
    ArrayNode root = JsonNodeFactory.instance.arrayNode();
    ArrayNode at = root;
    for (int i = 0; i < depth; i++) {
      at = at.addArray();
    }
    return root;
  }
}
