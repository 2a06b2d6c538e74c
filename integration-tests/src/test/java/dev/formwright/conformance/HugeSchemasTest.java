package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Schemas that are past what one Java method or class can hold, each in its own way. */
class HugeSchemasTest {

  @TestFactory
  Stream<DynamicTest> compileAndStillCheckTheirLastPart() {
    return Conformance.of(
        List.of(
            group(
                "many properties",
                "{'type': 'object', 'additionalProperties': false, 'properties': {"
                    + repeat(1500, "'p#': {'type': 'string', 'pattern': '^#'}")
                    + "}}",
                "{'p1499': '1499'}",
                "{'p1499': 'x'}"),
            group(
                "many required names",
                "{'type': 'object', 'not': {'required': ["
                    + repeat(3000, "'p#'")
                    + "]}, 'minProperties': 1}",
                "{'p0': 1}",
                "{" + repeat(3000, "'p#': 1") + "}"),
            group(
                "many alternatives",
                "{'type': 'string', 'oneOf': [" + repeat(3000, "{'pattern': '^#$'}") + "]}",
                "'2999'",
                "'3000'"),
            group(
                "many branches on one field",
                "{'type': 'object', 'x-jsf-order': [], 'properties': {'k': {'type': 'integer'}, 'n': {'type': 'integer'}, 'gone': {'type': 'string'}}, 'allOf': ["
                    + repeat(
                        400,
                        "{'if': {'properties': {'k': {'const': #}}, 'required': ['k']}, 'then': {'required': ['n'], 'properties': {'gone': false, 'n': {'type': 'integer', 'minimum': #, 'x-jsf-errorMessage': {'minimum': 'Under #'}}}}}")
                    + "]}",
                "{'k': 399, 'n': 399}",
                "{'k': 399, 'n': 398}",
                "{'k': 7, 'n': 'x', 'gone': 'x'}",
                "{'k': 0}"),
            group(
                "more conditions than one long has bits, with branches inside branches",
                "{'type': 'object', 'x-jsf-order': [], 'properties': {'k': {'type': 'integer'}, 'm': {'type': 'integer'}, 'n': {'type': 'integer'}}, 'allOf': ["
                    + repeat(
                        50,
                        "{'if': {'properties': {'k': {'const': #}}, 'required': ['k']}, 'then': {'if': {'required': ['m']}, 'then': {'if': {'required': ['n']}, 'then': {'properties': {'n': {'const': #}}}, 'else': {'required': ['n']}}}}")
                    + "]}",
                List.of(
                    "{'k': 21, 'n': 0}",
                    "{'k': 21, 'm': 0, 'n': 21}",
                    "{'k': 49, 'm': 0, 'n': 49}",
                    "{'k': 50, 'm': 0}"),
                "{'k': 0, 'm': 0, 'n': 1}",
                "{'k': 21, 'm': 0, 'n': 20}",
                "{'k': 42, 'm': 0}",
                "{'k': 49, 'm': 0, 'n': 0}"),
            group(
                "many names with one and the same hash",
                "{'type': 'object', 'additionalProperties': false, 'properties': {"
                    + IntStream.range(0, 100)
                        .mapToObj(i -> "'" + collidingName(i) + "': {'const': " + i + "}")
                        .collect(Collectors.joining(","))
                    + "}}",
                "{'" + collidingName(0) + "': 0, '" + collidingName(99) + "': 99}",
                "{'" + collidingName(99) + "': 0}",
                "{'" + collidingName(100) + "': 100}",
                "{'other': 0}"),
            group(
                "a long name and a long constant",
                "{'type': 'object', 'additionalProperties': false, 'properties': {'"
                    + "n".repeat(70_000)
                    + "': {'const': '"
                    + "c".repeat(70_000)
                    + "'}}}",
                "{'" + "n".repeat(70_000) + "': '" + "c".repeat(70_000) + "'}",
                "{'" + "n".repeat(70_000) + "': 'c'}")));
  }

  private static String collidingName(int number) {
    return Integer.toBinaryString(128 + number).replace("0", "Aa").replace("1", "BB");
  }

  private static String repeat(int count, String template) {
    return IntStream.range(0, count)
        .mapToObj(i -> template.replace("#", Integer.toString(i)))
        .collect(Collectors.joining(","));
  }

  private static CaseGroup group(
      String description, String schema, String valid, String... invalid) {
    return group(description, schema, List.of(valid), invalid);
  }

  private static CaseGroup group(
      String description, String schema, List<String> valid, String... invalid) {
    List<JsonNode> tests = new ArrayList<>();
    valid.forEach(payload -> tests.add(CaseGroup.test(parse(payload), true)));
    Stream.of(invalid).forEach(payload -> tests.add(CaseGroup.test(parse(payload), false)));
    return CaseGroup.of(description, schema.replace('\'', '"'), SchemaOptions.defaults(), tests);
  }

  private static JsonNode parse(String json) {
    return Payloads.parse(json.replace('\'', '"'), ValidationOptions.defaults());
  }
}
