package dev.formwright.drift;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.stream.IntStream;

/** Edits to a schema: random ones that may change its meaning, and fixed ones that do not. */
final class Mutations {
  private static final Set<String> SHOWN_ONLY =
      Set.of("x-jsf-errorMessage", "meta", "x-jsf-order", "default");
  private static final Set<String> LIMITS =
      Set.of("minimum", "maximum", "minLength", "maxLength", "minItems", "maxItems");
  private static final Set<String> SETS = Set.of("required", "enum", "oneOf", "anyOf", "type");

  private Mutations() {}

  /** Makes one edit in place, of a kind that is picked first, and says what it was. */
  static String mutate(JsonNode schema, Random random) {
    Map<String, Map<String, Runnable>> byKind = new TreeMap<>();
    collect(
        schema,
        "",
        random,
        (kind, edit) -> byKind.computeIfAbsent(kind, unused -> new TreeMap<>()).putAll(edit));
    String kind = pick(byKind.keySet(), random);
    String place = pick(byKind.get(kind).keySet(), random);
    byKind.get(kind).get(place).run();
    return kind + " at " + place;
  }

  private static void collect(
      JsonNode node, String at, Random random, BiConsumer<String, Map<String, Runnable>> found) {
    for (int i = 0; node instanceof ArrayNode list && i < list.size(); i++) {
      int index = i;
      if (at.contains("/rule/") && list.get(i).isNumber()) {
        found.accept(
            "rule constant",
            Map.of(at + "/" + i, () -> list.set(index, list.get(index).asLong() * 2 + 1)));
      }
      collect(list.get(i), at + "/" + i, random, found);
    }
    for (Map.Entry<String, JsonNode> member : node.properties()) {
      String place = at + "/" + member.getKey();
      if (!SHOWN_ONLY.contains(member.getKey())) {
        edits((ObjectNode) node, member.getKey(), at, random)
            .forEach((kind, edit) -> found.accept(kind, Map.of(place, edit)));
        collect(member.getValue(), place, random, found);
      }
    }
  }

  private static Map<String, Runnable> edits(
      ObjectNode owner, String key, String at, Random random) {
    JsonNode value = owner.get(key);
    Map<String, Runnable> edits = new HashMap<>();
    if (at.endsWith("/properties")) {
      edits.put(
          value.isBoolean() ? "show field" : "hide field", () -> owner.put(key, value.isBoolean()));
      edits.put("remove field", () -> owner.remove(key));
    } else if (LIMITS.contains(key) && value.isNumber()) {
      edits.put("raise limit", () -> owner.put(key, value.asLong() * 2 + 1));
      edits.put("lower limit", () -> owner.put(key, value.asLong() / 8));
    } else if (key.equals("type") && value.isTextual()) {
      edits.put(
          "change type",
          () -> owner.put(key, value.asText().equals("integer") ? "number" : "integer"));
      edits.put(
          "add limit",
          () -> owner.put(value.asText().equals("string") ? "maxLength" : "maximum", 3));
    } else if (key.equals("properties") && !value.isEmpty()) {
      edits.put("require", () -> owner.withArray("required").add(pick(names(value), random)));
    } else if (key.equals("const") && value.isTextual()) {
      edits.put("change const", () -> owner.put(key, value.asText() + "_2"));
    } else if (key.equals("pattern")
        || key.equals("format")
        || key.equals("else")
        || key.startsWith("x-jsf-logic-")) {
      edits.put("drop " + key, () -> owner.remove(key));
    } else if (key.equals("minDate") || key.equals("maxDate")) {
      edits.put("move date", () -> owner.put(key, "2031-06-01"));
    } else if (key.equals(">=") || key.equals("<=")) {
      edits.put("rule operator", () -> owner.set(key.substring(0, 1), owner.remove(key)));
    } else if (value instanceof ArrayNode list
        && list.size() > 1
        && (SETS.contains(key) || key.equals("allOf"))) {
      edits.put("shorten " + key, () -> list.remove(random.nextInt(list.size())));
    }
    return edits;
  }

  /** Turns around the members of every object, and every list whose order means nothing. */
  static JsonNode reordered(JsonNode node, String key) {
    if (node.isArray()) {
      ArrayNode list = JsonNodeFactory.instance.arrayNode();
      node.forEach(item -> list.insert(SETS.contains(key) ? 0 : list.size(), reordered(item, "")));
      return list;
    }
    ObjectNode object = JsonNodeFactory.instance.objectNode();
    List<String> names = names(node);
    Collections.reverse(names);
    names.forEach(name -> object.set(name, reordered(node.get(name), name)));
    return node.isObject() ? object : node;
  }

  static JsonNode behindReferences(JsonNode schema) {
    ObjectNode copy = schema.deepCopy();
    ObjectNode properties = copy.withObjectProperty("properties");
    int number = 0;
    for (String name : names(properties)) {
      String definition = "moved" + number++;
      copy.withObjectProperty("$defs").set(definition, properties.get(name));
      properties.putObject(name).put("$ref", "#/$defs/" + definition);
    }
    return copy;
  }

  static JsonNode withRulesRenamed(JsonNode schema) {
    JsonNode copy = schema.deepCopy();
    for (JsonNode rules : copy.findValues("validations")) {
      names(rules)
          .forEach(
              name -> ((ObjectNode) rules).set("was_" + name, ((ObjectNode) rules).remove(name)));
    }
    for (JsonNode used : copy.findValues("x-jsf-logic-validations")) {
      IntStream.range(0, used.size())
          .forEach(i -> ((ArrayNode) used).set(i, "was_" + used.get(i).asText()));
    }
    return copy;
  }

  /** Writes each {@code minimum} as a decimal, and says it a second time in other words. */
  static JsonNode withLimitsRestated(JsonNode schema) {
    JsonNode copy = schema.deepCopy();
    for (JsonNode owner : copy.findParents("minimum")) {
      if (owner.get("minimum").isNumber()) {
        ((ObjectNode) owner).put("minimum", owner.get("minimum").decimalValue().setScale(4));
      }
    }
    for (String name : names(copy.path("properties"))) {
      JsonNode field = copy.get("properties").get(name);
      if (field.path("minimum").isNumber()
          && copy.findValues(name).stream()
                  .filter(each -> each.findValue("minimum") != null)
                  .count()
              == 1
          && !field.has("x-jsf-logic-computedAttrs")) {
        ((ObjectNode) field)
            .put("exclusiveMinimum", field.get("minimum").decimalValue().subtract(BigDecimal.ONE));
      }
    }
    return copy;
  }

  private static List<String> names(JsonNode object) {
    List<String> names = new ArrayList<>();
    object.fieldNames().forEachRemaining(names::add);
    return names;
  }

  private static String pick(Collection<String> choices, Random random) {
    return List.copyOf(choices).get(random.nextInt(choices.size()));
  }
}
