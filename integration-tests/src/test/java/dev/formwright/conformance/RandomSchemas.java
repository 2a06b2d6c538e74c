package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.List;
import java.util.Random;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Small schemas and values over one tiny vocabulary, so that they often meet. */
record RandomSchemas(Random random, boolean form) {
  private static final String LOGIC =
      """
      {"validations": {"ordered": {"rule": {"<": [{"var": "a"}, {"var": "b"}]}, "errorMessage": "Not below {{b}}"}},
       "computedValues": {"next": {"rule": {"if": [{"var": "c"}, {"+": [{"var": "a"}, 1]}, null]}}}}
      """;
  private static final JsonNode FORM_KEYWORDS =
      ExactJson.parse(
          """
      [{"x-jsf-logic-validations": ["ordered"]},
       {"x-jsf-logic-computedAttrs": {"minimum": "next", "x-jsf-errorMessage": {"minimum": "Under {{next}}"}}},
       {"x-jsf-logic-computedAttrs": {"const": "next", "maxLength": "next"}},
       {"x-jsf-errorMessage": {"type": "Wrong", "required": "Missing", "maximum": "High"}},
       {"x-jsf-presentation": {"inputType": "checkbox"}},
       {"x-jsf-presentation": {"inputType": "file", "accept": ".a"}},
       {"oneOf": [{"const": "a"}, {"const": "b"}]},
       {"oneOf": [{"const": "ab"}]},
       {"if": {"validations": {"ordered": {"const": true}}}, "then": {"properties": {"c": false}}}]
      """);

  private static final JsonNodeFactory JSON = JsonNodeFactory.instance;
  private static final List<String> NAMES = List.of("a", "b", "c", "ab");
  private static final List<String> TEXTS = List.of("", "a", "b", "ab", "abc", "7");
  private static final List<String> TYPES =
      List.of("null", "boolean", "integer", "number", "string", "array", "object", "object");

  RandomSchemas(Random random) {
    this(random, false);
  }

  JsonNode root() {
    ObjectNode root = schema(3, false);
    root.putObject("$defs").set("shared", schema(2, false).without("$ref"));
    // A form's root record only takes objects, whether or not its schema says so.
    return form ? root.put("type", "object").set("x-jsf-logic", ExactJson.parse(LOGIC)) : root;
  }

  JsonNode value(int depth) {
    return switch (random.nextInt(depth == 0 ? 5 : 10)) {
      case 0 -> JSON.nullNode();
      case 1 -> JSON.booleanNode(random.nextBoolean());
      case 2 -> JSON.numberNode(random.nextInt(7) - 2);
      case 3 -> JSON.numberNode(new BigDecimal(pick(List.of("0.5", "2.5", "-1.25"))));
      case 4 -> JSON.textNode(pick(TEXTS));
      case 5, 6 -> list(random.nextInt(4), () -> value(depth - 1));
      default -> members(NAMES, () -> value(depth - 1));
    };
  }

  /** References are only made below a member or item, where they cannot loop without input. */
  private ObjectNode schema(int depth, boolean below) {
    ObjectNode schema = JSON.objectNode();
    for (int i = random.nextInt(4); i >= 0; i--) {
      if (depth == 0 || random.nextInt(5) < 2) {
        addAssertion(schema);
      } else {
        addApplicator(schema, depth - 1, below);
      }
    }
    if (form && random.nextInt(3) == 0) {
      schema.setAll((ObjectNode) FORM_KEYWORDS.get(random.nextInt(FORM_KEYWORDS.size())));
    }
    if (schema.has("uniqueItems")) {
      // The peer wrongly applies uniqueItems to the values of an object.
      schema.put("type", "array");
    }
    return below && random.nextInt(6) == 0
        ? schema.put("$ref", pick(List.of("#", "#/$defs/shared")))
        : schema;
  }

  private void addAssertion(ObjectNode schema) {
    switch (random.nextInt(12)) {
      case 0, 1, 2 -> schema.put("type", pick(TYPES));
      case 3 -> schema.set("type", distinct(() -> JSON.textNode(pick(TYPES))));
      case 4 -> schema.set("const", value(1));
      case 5 -> schema.set("enum", distinct(() -> value(1)));
      case 6 ->
          schema.put(
              pick(
                  List.of(
                      "minimum", "maximum", "exclusiveMinimum", "exclusiveMaximum", "multipleOf")),
              1 + random.nextInt(3));
      case 7 ->
          schema.put(
              pick(
                  List.of(
                      "minLength",
                      "maxLength",
                      "minItems",
                      "maxItems",
                      "minProperties",
                      "maxProperties")),
              random.nextInt(3));
      case 8 -> schema.put("pattern", pick(List.of("^a", "b$", "^[0-9]+$")));
      case 9 -> schema.put("uniqueItems", true);
      case 10 ->
          schema.set(
              "dependentRequired",
              members(NAMES, () -> distinct(() -> JSON.textNode(pick(NAMES)))));
      default -> schema.set("required", distinct(() -> JSON.textNode(pick(NAMES))));
    }
  }

  private void addApplicator(ObjectNode schema, int depth, boolean below) {
    Supplier<JsonNode> child =
        () -> random.nextInt(8) == 0 ? JSON.booleanNode(random.nextBoolean()) : schema(depth, true);
    Supplier<JsonNode> inPlace = () -> schema(depth, below);
    switch (random.nextInt(13)) {
      case 0, 1, 2 -> schema.set("properties", members(NAMES, child));
      case 3 -> schema.set("patternProperties", members(List.of("^a", "b"), child));
      case 4, 5 ->
          schema.set(
              pick(List.of("additionalProperties", "items", "items", "contains")), child.get());
      case 6 -> schema.set("prefixItems", list(1 + random.nextInt(2), child));
      case 7, 8, 9 ->
          schema.set(
              pick(List.of("allOf", "anyOf", "oneOf")), list(1 + random.nextInt(3), inPlace));
      case 10 ->
          List.of("if", "then", "else").forEach(keyword -> schema.set(keyword, inPlace.get()));
      case 11 -> schema.set("not", inPlace.get());
      default -> schema.set("dependentSchemas", members(NAMES, inPlace));
    }
    if (random.nextInt(12) == 0) {
      schema.set(pick(List.of("unevaluatedProperties", "unevaluatedItems")), child.get());
    }
  }

  private ArrayNode distinct(Supplier<JsonNode> item) {
    return JSON.arrayNode()
        .addAll(Stream.generate(item).limit(1 + random.nextInt(3)).distinct().toList());
  }

  private ArrayNode list(int size, Supplier<JsonNode> item) {
    return JSON.arrayNode().addAll(Stream.generate(item).limit(size).toList());
  }

  private ObjectNode members(List<String> names, Supplier<JsonNode> member) {
    ObjectNode object = JSON.objectNode();
    names.stream()
        .filter(name -> random.nextBoolean())
        .forEach(name -> object.set(name, member.get()));
    return object;
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
