package dev.formwright.benchmark;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.List;
import java.util.function.Predicate;

/**
 * Tells from the schema's text whether a payload may meet a pattern or rule. It follows every
 * branch, so a "no" is certain, and it does not depend on the engine that it is used to judge.
 */
record PatternsAndRules(JsonNode root) {
  private static final List<String> RULES =
      List.of(
          "x-jsf-logic-validations",
          "x-jsf-logic-computedAttrs",
          "x-jsf-requiredValidations",
          "x-jsf-computedAttributes",
          "validations",
          "computedValues");
  private static final List<String> IN_PLACE =
      List.of("allOf", "anyOf", "oneOf", "not", "if", "then", "else");
  private static final List<String> ON_ITEMS =
      List.of("items", "prefixItems", "additionalItems", "contains", "unevaluatedItems");

  boolean areMetBy(JsonNode payload) {
    return meets(root, payload);
  }

  private boolean meets(JsonNode schema, JsonNode value) {
    if (schema.isArray()) {
      return any(schema, part -> meets(part, value));
    }
    if (!schema.isObject()) {
      return false;
    }
    return RULES.stream().anyMatch(schema::has)
        || (schema.has("pattern") && value.isTextual())
        || meetsInPlace(schema, value)
        || meetsInPlace(schema.path("x-jsf-logic"), value)
        || meetsThroughReference(schema, value)
        || (value.isObject() && meetsInObject(schema, value))
        || (value.isArray()
            && any(value, item -> any(ON_ITEMS, keyword -> meets(schema.path(keyword), item))));
  }

  private boolean meetsInPlace(JsonNode schema, JsonNode value) {
    return any(IN_PLACE, keyword -> meets(schema.path(keyword), value));
  }

  private boolean meetsThroughReference(JsonNode schema, JsonNode value) {
    if (!schema.has("$ref")) {
      return schema.has("$dynamicRef") || schema.has("$recursiveRef");
    }
    String reference = schema.get("$ref").asText();
    JsonNode target =
        reference.equals("#") || reference.startsWith("#/")
            ? root.at(reference.substring(1))
            : MissingNode.getInstance();
    return target.isMissingNode() || meets(target, value);
  }

  private boolean meetsInObject(JsonNode schema, JsonNode object) {
    return any(
        object.properties(),
        member -> {
          String name = member.getKey();
          JsonNode declared = schema.path("properties").path(name);
          return schema.has("patternProperties")
              || meets(
                  declared.isMissingNode() ? schema.path("additionalProperties") : declared,
                  member.getValue())
              || meets(schema.path("unevaluatedProperties"), member.getValue())
              || meets(schema.path("propertyNames"), TextNode.valueOf(name))
              || meets(schema.path("dependencies").path(name), object)
              || meets(schema.path("dependentSchemas").path(name), object);
        });
  }

  private static <T> boolean any(Iterable<T> items, Predicate<T> test) {
    for (T item : items) {
      if (test.test(item)) {
        return true;
      }
    }
    return false;
  }
}
