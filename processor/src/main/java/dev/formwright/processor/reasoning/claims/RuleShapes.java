package dev.formwright.processor.reasoning.claims;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** What can be told from a JsonLogic rule without running it. */
public final class RuleShapes {
  private RuleShapes() {}

  /** The rule and the terms inside it. A {@code var} counts as one. */
  static Stream<Term> parts(Term rule) {
    Stream<Term> inner =
        rule.applies(BuiltIn.VAR)
            ? Stream.empty()
            : rule.arguments().stream().flatMap(RuleShapes::parts);
    return Stream.concat(Stream.of(rule), inner);
  }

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
    return parts(rule).noneMatch(part -> part instanceof Term.Custom || isReader(part));
  }

  /** The operators in a rule that the application has to supply. */
  public static List<String> foreignOperators(Term rule) {
    return parts(rule)
        .filter(Term.Custom.class::isInstance)
        .map(part -> ((Term.Custom) part).name())
        .toList();
  }

  /** The dot paths that the rule reads from its scope; the empty one where they are computed. */
  public static Set<String> variables(Term rule) {
    Set<String> paths = new LinkedHashSet<>(rule.accept(new OwnPaths()));
    for (int i = 0; i < rule.arguments().size(); i++) {
      if (!rule.runsOnItems(i)) {
        paths.addAll(variables(rule.arguments().get(i)));
      }
    }
    return paths;
  }

  /**
   * One text for rules that differ only in brackets or in the side that operands are on. Lock files
   * hold digests of it, so it must not change.
   */
  public static String meaning(Term rule) {
    return JsonValues.canonical(rule.accept(new NormalForm()));
  }

  private static boolean isReader(Term term) {
    return term instanceof Term.Variable
        || (term instanceof Term.Operation operation
            && operation.operator().kind() == BuiltIn.Kind.READER);
  }

  /** The paths that a term reads by itself, apart from its arguments. */
  private static final class OwnPaths implements Term.Visitor<List<String>> {
    @Override
    public List<String> literal(Term.Literal literal) {
      return List.of();
    }

    @Override
    public List<String> list(Term.ListOf list) {
      return List.of();
    }

    @Override
    public List<String> variable(Term.Variable variable) {
      return List.of(variable.path());
    }

    @Override
    public List<String> operation(Term.Operation operation) {
      if (operation.applies(BuiltIn.VAR)) {
        return List.of("");
      }
      return isReader(operation)
          ? parts(operation)
              .map(Term::json)
              .filter(JsonNode::isTextual)
              .map(JsonNode::textValue)
              .toList()
          : List.of();
    }

    @Override
    public List<String> custom(Term.Custom custom) {
      return List.of();
    }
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
