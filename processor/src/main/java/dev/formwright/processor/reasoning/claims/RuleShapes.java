package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.logic.Rule;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/** What can be told from a JsonLogic rule without running it. */
public final class RuleShapes {
  private static final Set<String> TESTS =
      Set.of(
          "==", "===", "!=", "!==", "<", "<=", ">", ">=", "!", "!!", "in", "all", "some", "none");
  private static final Set<String> LOOPS = Set.of("map", "filter", "reduce", "all", "some", "none");
  private static final Set<String> READERS = Set.of("var", "missing", "missing_some");
  private static final Map<String, String> MIRRORED = Map.of(">", "<", ">=", "<=");

  private RuleShapes() {}

  /** Empty for a literal. */
  public static String operator(JsonNode rule) {
    return rule.isObject() && rule.size() == 1 ? rule.fieldNames().next() : "";
  }

  /** The arguments of an operation, or the items of a list. */
  public static List<JsonNode> arguments(JsonNode rule) {
    boolean operation = !operator(rule).isEmpty();
    JsonNode written = operation ? rule.get(operator(rule)) : rule;
    List<JsonNode> arguments = new ArrayList<>();
    if (written.isArray()) {
      written.forEach(arguments::add);
    } else if (operation) {
      arguments.add(written);
    }
    return arguments;
  }

  static Stream<JsonNode> parts(JsonNode rule) {
    Stream<JsonNode> inner =
        operator(rule).equals("var")
            ? Stream.empty()
            : arguments(rule).stream().flatMap(RuleShapes::parts);
    return Stream.concat(Stream.of(rule), inner);
  }

  static boolean isBoolean(JsonNode rule) {
    String operator = operator(rule);
    if (operator.equals("and") || operator.equals("or")) {
      return !arguments(rule).isEmpty() && arguments(rule).stream().allMatch(RuleShapes::isBoolean);
    }
    return rule.isBoolean() || TESTS.contains(operator);
  }

  static boolean isConstant(JsonNode rule) {
    return foreignOperators(rule).isEmpty()
        && parts(rule).map(RuleShapes::operator).noneMatch(READERS::contains);
  }

  /** The operators in a rule that the application has to supply. */
  public static List<String> foreignOperators(JsonNode rule) {
    return parts(rule)
        .map(RuleShapes::operator)
        .filter(name -> !name.isEmpty() && !Rule.builtInOperators().contains(name))
        .toList();
  }

  /** The dot paths that the rule reads from its scope; the empty one where they are computed. */
  public static Set<String> variables(JsonNode rule) {
    Set<String> names = new LinkedHashSet<>();
    String operator = operator(rule);
    List<JsonNode> arguments = arguments(rule);
    if (operator.equals("var")) {
      names.add(arguments.isEmpty() ? "" : arguments.get(0).asText(""));
    } else if (READERS.contains(operator)) {
      parts(rule).filter(JsonNode::isTextual).forEach(name -> names.add(name.textValue()));
    }
    for (int i = 0; i < arguments.size(); i++) {
      if (i != 1 || !LOOPS.contains(operator)) {
        names.addAll(variables(arguments.get(i)));
      }
    }
    return names;
  }

  /** One text for rules that differ only in brackets or in the side that operands are on. */
  public static String meaning(JsonNode rule) {
    return JsonValues.canonical(normalized(rule));
  }

  private static JsonNode normalized(JsonNode rule) {
    String operator = operator(rule);
    if (operator.isEmpty() && !rule.isArray()) {
      return rule;
    }
    List<JsonNode> arguments = new ArrayList<>();
    arguments(rule).forEach(each -> arguments.add(normalized(each)));
    if (arguments.size() == 2 && MIRRORED.containsKey(operator)) {
      operator = MIRRORED.get(operator);
      Collections.reverse(arguments);
    } else if (arguments.size() == 2 && operator.matches("[=!]==?")) {
      arguments.sort(Comparator.comparing(JsonValues::canonical));
    }
    ArrayNode list = JsonNodeFactory.instance.arrayNode().addAll(arguments);
    return rule.isArray() ? list : JsonNodeFactory.instance.objectNode().set(operator, list);
  }
}
