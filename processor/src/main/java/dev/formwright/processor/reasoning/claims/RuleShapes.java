package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.RuleVariables;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/** What can be told from a JsonLogic rule without running it. */
public final class RuleShapes {
  private RuleShapes() {}

  static boolean isBoolean(Term rule) {
    if (!(rule instanceof Term.Operation operation)) {
      return rule.json().isBoolean();
    }
    return switch (operation.operator().result()) {
      case BOOLEAN -> true;
      case AN_ARGUMENT ->
          !rule.arguments().isEmpty() && rule.arguments().stream().allMatch(RuleShapes::isBoolean);
      case NUMBER, TEXT, DATE, LIST, CHOSEN_BRANCH, ACCUMULATOR, UNKNOWN -> false;
    };
  }

  static boolean isConstant(Term rule) {
    return RuleVariables.parts(rule)
        .noneMatch(part -> part instanceof Term.Custom || RuleVariables.isReader(part));
  }

  /** The operators in a rule that the application has to supply. */
  public static List<String> foreignOperators(Term rule) {
    return RuleVariables.parts(rule)
        .filter(Term.Custom.class::isInstance)
        .map(part -> ((Term.Custom) part).name())
        .toList();
  }

  /**
   * One text for rules that differ only in brackets or in the side that operands are on. Lock files
   * hold digests of it, so it must not change.
   */
  public static String meaning(Term rule) {
    return JsonValues.canonical(rule.accept(new NormalForm()));
  }

  private static final class NormalForm implements Term.Visitor<JsonNode> {
    @Override
    public JsonNode literal(Term.Literal literal) {
      return literal.json();
    }

    @Override
    public JsonNode list(Term.ListOf list) {
      return JsonNodeFactory.instance.arrayNode().addAll(arguments(list));
    }

    @Override
    public JsonNode variable(Term.Variable variable) {
      return call(BuiltIn.VAR.symbol(), arguments(variable));
    }

    @Override
    public JsonNode operation(Term.Operation operation) {
      BuiltIn operator = operation.operator();
      List<JsonNode> arguments = arguments(operation);
      if (arguments.size() == 2) {
        switch (operator) {
          case GREATER, AT_LEAST -> {
            operator = operator == BuiltIn.GREATER ? BuiltIn.LESS : BuiltIn.AT_MOST;
            Collections.reverse(arguments);
          }
          case EQUAL, UNEQUAL, SAME, NOT_SAME ->
              arguments.sort(Comparator.comparing(JsonValues::canonical));
          default -> {}
        }
      }
      return call(operator.symbol(), arguments);
    }

    @Override
    public JsonNode custom(Term.Custom custom) {
      return call(custom.name(), arguments(custom));
    }

    private List<JsonNode> arguments(Term term) {
      List<JsonNode> arguments = new ArrayList<>();
      term.arguments().forEach(each -> arguments.add(each.accept(this)));
      return arguments;
    }

    private static JsonNode call(String operator, List<JsonNode> arguments) {
      ObjectNode call = JsonNodeFactory.instance.objectNode();
      call.putArray(operator).addAll(arguments);
      return call;
    }
  }
}
