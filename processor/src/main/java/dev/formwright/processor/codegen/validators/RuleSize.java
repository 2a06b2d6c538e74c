package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.rules.Term;
import java.util.List;
import java.util.regex.Pattern;

/** Counts the terms of a rule, to tell whether a {@link RuleExpression} can stand for it. */
final class RuleSize implements Term.Visitor<Integer> {
  private static final int MOST_TERMS = 250;

  /** The size of whatever has to be interpreted. */
  private static final int TOO_LARGE = MOST_TERMS + 1;

  private static final Pattern VARIABLE_NAME = Pattern.compile(".{1,200}");

  private RuleSize() {}

  /** Whether the rule is small and has no loop, so that its work needs no counting. */
  static boolean isExpressible(Term rule) {
    return rule.accept(new RuleSize()) <= MOST_TERMS;
  }

  @Override
  public Integer literal(Term.Literal literal) {
    JsonNode value = literal.json();
    boolean infinite = value.isNumber() && !Double.isFinite(value.doubleValue());
    return value.isObject() || infinite ? TOO_LARGE : 1;
  }

  @Override
  public Integer list(Term.ListOf list) {
    boolean plain =
        list.isFlat() && list.arguments().stream().allMatch(item -> item.accept(this) == 1);
    return plain ? 1 : TOO_LARGE;
  }

  @Override
  public Integer variable(Term.Variable variable) {
    boolean plain =
        variable.arguments().size() == 1
            && variable.isNamed()
            && VARIABLE_NAME.matcher(variable.path()).matches();
    return plain ? withArguments(variable) : TOO_LARGE;
  }

  @Override
  public Integer operation(Term.Operation operation) {
    List<Term> arguments = operation.arguments();
    int count = arguments.size();
    boolean expressible =
        switch (operation.operator()) {
          case NOT, TRUTHY -> count == 1;
          case IF, TERNARY, AND, OR, ADD, MULTIPLY, MIN, MAX -> count >= 2;
          case LESS, AT_MOST, GREATER, AT_LEAST, SUBTRACT, DIVIDE, REMAINDER, IN -> count == 2;
          case ADD_DAYS, ADD_MONTHS, DAYS, WEEKS, MONTHS -> count == 2;
          case SUBSTR -> count == 2 || count == 3;
          // Lists are equal only by identity, and two that read alike would share one constant.
          case EQUAL, UNEQUAL, SAME, NOT_SAME ->
              count == 2 && !arguments.stream().allMatch(RuleSize::holdsList);
          case VAR, MISSING, MISSING_SOME, LOG, MERGE, CAT, FORMAT -> false;
          case MAP, FILTER, REDUCE, ALL, SOME, NONE -> false;
        };
    return expressible ? withArguments(operation) : TOO_LARGE;
  }

  @Override
  public Integer custom(Term.Custom custom) {
    return TOO_LARGE;
  }

  private int withArguments(Term term) {
    return Math.min(
        TOO_LARGE, 1 + term.arguments().stream().mapToInt(each -> each.accept(this)).sum());
  }

  private static boolean holdsList(Term term) {
    return term instanceof Term.ListOf || term.arguments().stream().anyMatch(RuleSize::holdsList);
  }
}
