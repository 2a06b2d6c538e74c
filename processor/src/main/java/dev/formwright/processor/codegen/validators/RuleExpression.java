package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.logic.Comparisons;
import dev.formwright.runtime.logic.Dates;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.logic.Sequences;
import dev.formwright.runtime.logic.Variables;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A JsonLogic rule as a Java expression on the runtime's own operator semantics, with numbers and
 * truth values left unboxed between operators.
 */
record RuleExpression(CodeBlock bare, Kind kind, boolean infix) {
  private static final int MOST_NODES = 250;
  private static final Pattern VARIABLE_NAME = Pattern.compile(".{1,200}");
  private static final RuleExpression NULL = json("$T.getInstance()", NullNode.class);
  private static final RuleExpression UNDEFINED = json("$T.getInstance()", MissingNode.class);
  private static final Map<String, String> ON_DATES =
      Map.of(
          "date_add_days",
          "addDays",
          "date_add_months",
          "addMonths",
          "date_difference_in_days",
          "differenceInDays",
          "date_difference_in_weeks",
          "differenceInWeeks",
          "date_difference_in_months",
          "differenceInMonths");
  private static final Map<String, String> ORDERINGS =
      Map.of("<", "less", "<=", "atMost", ">", "greater", ">=", "atLeast");
  private static final Set<String> UNARY = Set.of("!", "!!");
  private static final Set<String> BINARY = Set.of("/", "%", "in");
  private static final Set<String> VARIADIC =
      Set.of("if", "?:", "and", "or", "+", "*", "min", "max");

  enum Kind {
    NUMBER,
    BOOLEAN,
    JSON
  }

  /** Whether the rule is small and has no loop, so that its work needs no counting. */
  static boolean canExpress(JsonNode rule) {
    return size(rule) <= MOST_NODES;
  }

  /** The expression for a rule that {@link #canExpress}, over the variable {@code scope}. */
  static RuleExpression of(JsonNode rule, MethodBody body) {
    if (rule.isNumber()) {
      String text = Js.text(rule);
      return number(
          text.startsWith("-") ? "($L$L)" : "$L$L", text, text.matches("-?[0-9]+") ? ".0" : "");
    }
    if (rule.isBoolean() || rule.isNull()) {
      return rule.isNull() ? NULL : truth("$L", rule.booleanValue());
    }
    if (!rule.isObject()) {
      return json(
          "$L",
          body.name
              .part()
              .constant(
                  JsonNode.class,
                  rule.asText(),
                  rule.isTextual() ? "text" : "list",
                  Operands.literal(rule)));
    }
    String operator = rule.fieldNames().next();
    List<JsonNode> arguments = argumentsOf(rule);
    if (operator.equals("var")) {
      List<CodeBlock> path =
          Stream.of(arguments.get(0).asText().split("\\.", -1)).map(JavaText::literal).toList();
      return json("$T.inForm(scope, $L)", Variables.class, CodeBlock.join(path, ", "));
    }
    return apply(operator, arguments.stream().map(argument -> of(argument, body)).toList());
  }

  private static RuleExpression apply(String operator, List<RuleExpression> operands) {
    RuleExpression first = operands.get(0);
    RuleExpression second = operands.size() > 1 ? operands.get(1) : UNDEFINED;
    boolean numeric = first.kind == Kind.NUMBER || second.kind == Kind.NUMBER;
    return switch (operator) {
      case "if", "?:" -> choice(operands);
      case "and", "or" -> firstDeciding(operator.equals("or"), operands);
      case "!" -> truth("!$L", first.asTruth());
      case "!!" -> truth("$L", first.asTruth());
      case "+" -> number("$L", join(operands, RuleExpression::asSummand, "$W+ ")).asInfix();
      case "*" ->
          operands.stream()
              .reduce(
                  (left, right) ->
                      number("$L$W* $L", left.asSummand(), right.asSummand()).asInfix())
              .orElseThrow();
      case "-", "/", "%" ->
          number("$L$W$L $L", first.asNumber(), operator, second.asNumber()).asInfix();
      case "min", "max" ->
          operands.stream()
              .reduce(
                  (left, right) ->
                      number(
                          "$T.$L($L,$W$L)",
                          Math.class,
                          operator,
                          left.asNumber(),
                          right.asNumber()))
              .orElseThrow();
      case "==", "!=" ->
          truth(
              "$L$T.looselyEqual($L,$W$L)",
              operator.equals("==") ? "" : "!",
              Comparisons.class,
              first.asJson(),
              second.asJson());
      case "===", "!==" ->
          truth(
              "$L$T.strictlyEqual($L,$W$L)",
              operator.equals("===") ? "" : "!",
              Js.class,
              first.asJson(),
              second.asJson());
      case "<", "<=", ">", ">=" ->
          numeric
              ? truth("$L$W$L $L", first.asNumber(), operator, second.asNumber()).asInfix()
              : truth(
                  "$T.$L($L,$W$L)",
                  Comparisons.class,
                  Objects.requireNonNull(ORDERINGS.get(operator)),
                  first.asJson(),
                  second.asJson());
      case "in" -> truth("$T.contains($L,$W$L)", Sequences.class, second.asJson(), first.asJson());
      case "substr" ->
          json(
              "$T.valueOf($T.substring($L,$W$L,$W$L))",
              TextNode.class,
              Sequences.class,
              first.asJson(),
              second.asJson(),
              (operands.size() > 2 ? operands.get(2) : UNDEFINED).asJson());
      default ->
          json(
              "$T.$L($L,$W$L)",
              Dates.class,
              Objects.requireNonNull(ON_DATES.get(operator)),
              first.asJson(),
              second.asJson());
    };
  }

  private static RuleExpression choice(List<RuleExpression> operands) {
    if (operands.size() <= 1) {
      return operands.isEmpty() ? NULL : operands.get(0);
    }
    RuleExpression chosen = operands.get(1);
    RuleExpression otherwise = choice(operands.subList(2, operands.size()));
    boolean alike = chosen.kind == otherwise.kind;
    return new RuleExpression(
        CodeBlock.of(
            "$L$W? $L$W: $L",
            operands.get(0).asTruth(),
            alike ? chosen.code() : chosen.asJson(),
            alike ? otherwise.code() : otherwise.asJson()),
        alike ? chosen.kind : Kind.JSON,
        true);
  }

  /** No operand here can fail or take long, so the later ones may be worked out in any case. */
  private static RuleExpression firstDeciding(boolean or, List<RuleExpression> operands) {
    if (operands.stream().allMatch(operand -> operand.kind == Kind.BOOLEAN)) {
      return truth("$L", join(operands, RuleExpression::code, or ? "$W|| " : "$W&& ")).asInfix();
    }
    return operands.stream()
        .reduce(
            (left, right) ->
                json("$T.$L($L,$W$L)", Js.class, or ? "or" : "and", left.asJson(), right.asJson()))
        .orElseThrow();
  }

  /** The expression as a {@code JsonNode} that stands alone, such as an argument. */
  CodeBlock asArgument() {
    return kind == Kind.JSON ? bare : asJson();
  }

  private CodeBlock code() {
    return infix ? CodeBlock.of("($L)", bare) : bare;
  }

  private RuleExpression asInfix() {
    return new RuleExpression(bare, kind, true);
  }

  private CodeBlock asJson() {
    return kind == Kind.JSON ? code() : CodeBlock.of("$T.of($L)", Js.class, bare);
  }

  private CodeBlock asTruth() {
    return kind == Kind.BOOLEAN ? code() : CodeBlock.of("$T.isTruthy($L)", Js.class, asArgument());
  }

  private CodeBlock asNumber() {
    return kind == Kind.NUMBER ? code() : CodeBlock.of("$T.number($L)", Js.class, asArgument());
  }

  private CodeBlock asSummand() {
    boolean literal =
        kind == Kind.NUMBER && !infix && Character.isDigit(Statement.textOf(bare).charAt(0));
    return literal
        ? bare
        : CodeBlock.of("$T.parseFloat($L)", Js.class, kind == Kind.NUMBER ? bare : asArgument());
  }

  /** The number of nodes, or more than the most where the rule has to be interpreted. */
  private static int size(JsonNode rule) {
    if (!rule.isObject()) {
      return isPlain(rule) ? 1 : MOST_NODES + 1;
    }
    List<JsonNode> arguments = rule.size() == 1 ? argumentsOf(rule) : List.of();
    boolean known = !arguments.isEmpty() && takes(rule.fieldNames().next(), arguments);
    return known
        ? Math.min(MOST_NODES + 1, 1 + arguments.stream().mapToInt(RuleExpression::size).sum())
        : MOST_NODES + 1;
  }

  private static boolean holdsList(JsonNode rule) {
    return rule.isArray()
        || (rule.size() == 1 && argumentsOf(rule).stream().anyMatch(RuleExpression::holdsList));
  }

  private static boolean isPlain(JsonNode value) {
    for (JsonNode item : value) {
      if (item.isContainerNode() || !isPlain(item)) {
        return false;
      }
    }
    return !value.isNumber() || Double.isFinite(value.doubleValue());
  }

  private static boolean takes(String operator, List<JsonNode> arguments) {
    int count = arguments.size();
    return switch (operator) {
      case "var" ->
          count == 1
              && arguments.get(0).isTextual()
              && VARIABLE_NAME.matcher(arguments.get(0).textValue()).matches();
      case "substr" -> count == 2 || count == 3;
      case "-" -> count == 2;
      // Lists are equal only by identity, and two that read alike would share one constant.
      case "==", "!=", "===", "!==" ->
          count == 2 && !arguments.stream().allMatch(RuleExpression::holdsList);
      default ->
          UNARY.contains(operator)
              ? count == 1
              : VARIADIC.contains(operator)
                  ? count >= 2
                  : count == 2
                      && (BINARY.contains(operator)
                          || ORDERINGS.containsKey(operator)
                          || ON_DATES.containsKey(operator));
    };
  }

  private static List<JsonNode> argumentsOf(JsonNode operation) {
    JsonNode operands = operation.elements().next();
    List<JsonNode> arguments = new ArrayList<>();
    (operands.isArray() ? operands : List.of(operands)).forEach(arguments::add);
    return arguments;
  }

  private static CodeBlock join(
      List<RuleExpression> operands, Function<RuleExpression, CodeBlock> write, String separator) {
    return CodeBlock.join(operands.stream().map(write).toList(), separator);
  }

  private static RuleExpression number(String format, Object... arguments) {
    return new RuleExpression(CodeBlock.of(format, arguments), Kind.NUMBER, false);
  }

  private static RuleExpression truth(String format, Object... arguments) {
    return new RuleExpression(CodeBlock.of(format, arguments), Kind.BOOLEAN, false);
  }

  private static RuleExpression json(String format, Object... arguments) {
    return new RuleExpression(CodeBlock.of(format, arguments), Kind.JSON, false);
  }
}
