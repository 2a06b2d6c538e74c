package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.NullNode;
import com.fasterxml.jackson.databind.node.TextNode;
import com.palantir.javapoet.CodeBlock;
import dev.formwright.processor.codegen.source.JavaText;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.logic.Comparisons;
import dev.formwright.runtime.logic.Dates;
import dev.formwright.runtime.logic.Js;
import dev.formwright.runtime.logic.Sequences;
import dev.formwright.runtime.logic.Variables;
import java.util.List;
import java.util.function.Function;

/**
 * A JsonLogic rule as a Java expression on the runtime's own operator semantics, with numbers and
 * truth values left unboxed between operators.
 */
record RuleExpression(CodeBlock bare, Kind kind, boolean infix) {

  private static final RuleExpression NULL = json("$T.getInstance()", NullNode.class);
  private static final RuleExpression UNDEFINED = json("$T.getInstance()", MissingNode.class);

  enum Kind {
    NUMBER,
    BOOLEAN,
    JSON
  }

  /** The expression over the variable {@code scope}, for a rule that {@link RuleSize} admits. */
  static RuleExpression of(Term rule, MethodBody body) {
    return rule.accept(new Translation(body));
  }

  private record Translation(MethodBody body) implements Term.Visitor<RuleExpression> {
    @Override
    public RuleExpression literal(Term.Literal literal) {
      JsonNode value = literal.json();
      if (value.isNumber()) {
        String text = Js.text(value);
        return number(
            text.startsWith("-") ? "($L$L)" : "$L$L", text, text.matches("-?[0-9]+") ? ".0" : "");
      }
      if (value.isBoolean()) {
        return truth("$L", value.booleanValue());
      }
      return value.isNull() ? NULL : constant(value, "text");
    }

    @Override
    public RuleExpression list(Term.ListOf list) {
      return constant(list.json(), "list");
    }

    @Override
    public RuleExpression variable(Term.Variable variable) {
      List<CodeBlock> path = variable.steps().stream().map(JavaText::literal).toList();
      return json("$T.inForm(scope, $L)", Variables.class, CodeBlock.join(path, ", "));
    }

    @Override
    public RuleExpression operation(Term.Operation operation) {
      return apply(
          operation.operator(),
          operation.arguments().stream().map(each -> each.accept(this)).toList());
    }

    @Override
    public RuleExpression custom(Term.Custom custom) {
      throw onlyInterpreted(custom.name());
    }

    private RuleExpression constant(JsonNode value, String noun) {
      return json(
          "$L",
          body.name.part().constant(JsonNode.class, value.asText(), noun, Operands.literal(value)));
    }
  }

  private static RuleExpression apply(BuiltIn operator, List<RuleExpression> operands) {
    RuleExpression first = operands.get(0);
    RuleExpression second = operands.size() > 1 ? operands.get(1) : UNDEFINED;
    String symbol = operator.symbol();
    return switch (operator) {
      case IF, TERNARY -> choice(operands);
      case AND, OR -> firstDeciding(operator == BuiltIn.OR, operands);
      case NOT -> truth("!$L", first.asTruth());
      case TRUTHY -> truth("$L", first.asTruth());
      case ADD -> number("$L", join(operands, RuleExpression::asSummand, "$W+ ")).asInfix();
      case MULTIPLY ->
          operands.stream()
              .reduce(
                  (left, right) ->
                      number("$L$W* $L", left.asSummand(), right.asSummand()).asInfix())
              .orElseThrow();
      case SUBTRACT, DIVIDE, REMAINDER ->
          number("$L$W$L $L", first.asNumber(), symbol, second.asNumber()).asInfix();
      case MIN, MAX ->
          operands.stream()
              .reduce(
                  (left, right) ->
                      number(
                          "$T.$L($L,$W$L)", Math.class, symbol, left.asNumber(), right.asNumber()))
              .orElseThrow();
      case EQUAL -> truth("$L", call(Comparisons.class, "looselyEqual", first, second));
      case UNEQUAL -> truth("!$L", call(Comparisons.class, "looselyEqual", first, second));
      case SAME -> truth("$L", call(Js.class, "strictlyEqual", first, second));
      case NOT_SAME -> truth("!$L", call(Js.class, "strictlyEqual", first, second));
      case LESS -> ordering(symbol, "less", first, second);
      case AT_MOST -> ordering(symbol, "atMost", first, second);
      case GREATER -> ordering(symbol, "greater", first, second);
      case AT_LEAST -> ordering(symbol, "atLeast", first, second);
      case IN -> truth("$L", call(Sequences.class, "contains", second, first));
      case SUBSTR -> {
        RuleExpression length = operands.size() > 2 ? operands.get(2) : UNDEFINED;
        yield json(
            "$T.valueOf($L)",
            TextNode.class,
            call(Sequences.class, "substring", first, second, length));
      }
      case ADD_DAYS -> json("$L", call(Dates.class, "addDays", first, second));
      case ADD_MONTHS -> json("$L", call(Dates.class, "addMonths", first, second));
      case DAYS -> json("$L", call(Dates.class, "differenceInDays", first, second));
      case WEEKS -> json("$L", call(Dates.class, "differenceInWeeks", first, second));
      case MONTHS -> json("$L", call(Dates.class, "differenceInMonths", first, second));
      case VAR, MISSING, MISSING_SOME, LOG, MERGE, CAT, FORMAT -> throw onlyInterpreted(symbol);
      case MAP, FILTER, REDUCE, ALL, SOME, NONE -> throw onlyInterpreted(symbol);
    };
  }

  private static IllegalArgumentException onlyInterpreted(String operator) {
    return new IllegalArgumentException("The operator " + operator + " has no Java expression.");
  }

  private static RuleExpression ordering(
      String symbol, String method, RuleExpression left, RuleExpression right) {
    return left.kind == Kind.NUMBER || right.kind == Kind.NUMBER
        ? truth("$L$W$L $L", left.asNumber(), symbol, right.asNumber()).asInfix()
        : truth("$L", call(Comparisons.class, method, left, right));
  }

  private static CodeBlock call(Class<?> owner, String method, RuleExpression... operands) {
    return CodeBlock.of(
        "$T.$L($L)", owner, method, join(List.of(operands), RuleExpression::asJson, ",$W"));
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
        .reduce((left, right) -> json("$L", call(Js.class, or ? "or" : "and", left, right)))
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
