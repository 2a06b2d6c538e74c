package dev.formwright.runtime.internal.rules;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The table of operators: those of json-logic-js, and those on dates. */
public enum BuiltIn {
  VAR("var", Kind.READER, Result.UNKNOWN, Notation.CALL, 2),
  MISSING("missing", Kind.READER, Result.LIST, Notation.CALL, Integer.MAX_VALUE),
  MISSING_SOME("missing_some", Kind.READER, Result.LIST, Notation.CALL, 2),
  IF("if", Kind.BRANCH, Result.CHOSEN_BRANCH, Notation.CHOICE, Integer.MAX_VALUE),
  TERNARY("?:", Kind.BRANCH, Result.CHOSEN_BRANCH, Notation.CHOICE, Integer.MAX_VALUE),
  AND("and", Kind.BRANCH, Result.AN_ARGUMENT, Notation.CONJUNCTION, Integer.MAX_VALUE),
  OR("or", Kind.BRANCH, Result.AN_ARGUMENT, Notation.DISJUNCTION, Integer.MAX_VALUE),
  NOT("!", Kind.FUNCTION, Result.BOOLEAN, Notation.PREFIX, 1),
  TRUTHY("!!", Kind.FUNCTION, Result.BOOLEAN, Notation.CALL, 1),
  LOG("log", Kind.FUNCTION, Result.UNKNOWN, Notation.CALL, 1),
  EQUAL("==", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  UNEQUAL("!=", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  SAME("===", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  NOT_SAME("!==", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  LESS("<", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 3),
  AT_MOST("<=", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 3),
  GREATER(">", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  AT_LEAST(">=", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  ADD("+", Kind.FUNCTION, Result.NUMBER, Notation.SUM, Integer.MAX_VALUE),
  SUBTRACT("-", Kind.FUNCTION, Result.NUMBER, Notation.SUM, 2),
  MULTIPLY("*", Kind.FUNCTION, Result.NUMBER, Notation.PRODUCT, Integer.MAX_VALUE),
  DIVIDE("/", Kind.FUNCTION, Result.NUMBER, Notation.PRODUCT, 2),
  REMAINDER("%", Kind.FUNCTION, Result.NUMBER, Notation.PRODUCT, 2),
  MIN("min", Kind.FUNCTION, Result.NUMBER, Notation.CALL, Integer.MAX_VALUE),
  MAX("max", Kind.FUNCTION, Result.NUMBER, Notation.CALL, Integer.MAX_VALUE),
  MAP("map", Kind.LOOP, Result.LIST, Notation.CALL, 2),
  FILTER("filter", Kind.LOOP, Result.LIST, Notation.CALL, 2),
  REDUCE("reduce", Kind.LOOP, Result.ACCUMULATOR, Notation.CALL, 3),
  ALL("all", Kind.LOOP, Result.BOOLEAN, Notation.CALL, 2),
  SOME("some", Kind.LOOP, Result.BOOLEAN, Notation.CALL, 2),
  NONE("none", Kind.LOOP, Result.BOOLEAN, Notation.CALL, 2),
  MERGE("merge", Kind.FUNCTION, Result.LIST, Notation.CALL, Integer.MAX_VALUE),
  IN("in", Kind.FUNCTION, Result.BOOLEAN, Notation.COMPARISON, 2),
  CAT("cat", Kind.FUNCTION, Result.TEXT, Notation.CALL, Integer.MAX_VALUE),
  SUBSTR("substr", Kind.FUNCTION, Result.TEXT, Notation.CALL, 3),
  ADD_DAYS("date_add_days", Kind.FUNCTION, Result.DATE, Notation.CALL, 2),
  ADD_MONTHS("date_add_months", Kind.FUNCTION, Result.DATE, Notation.CALL, 2),
  DAYS("date_difference_in_days", Kind.FUNCTION, Result.NUMBER, Notation.CALL, 2),
  WEEKS("date_difference_in_weeks", Kind.FUNCTION, Result.NUMBER, Notation.CALL, 2),
  MONTHS("date_difference_in_months", Kind.FUNCTION, Result.NUMBER, Notation.CALL, 2),
  FORMAT("date_format", Kind.FUNCTION, Result.TEXT, Notation.CALL, 2);

  /** How an operator treats its arguments. */
  public enum Kind {
    /** Evaluates them all, and depends on nothing else. */
    FUNCTION,
    /** Evaluates them all, and reads the data at the paths that they give. */
    READER,
    /** Evaluates only those that it needs. */
    BRANCH,
    /** Evaluates the second against each item of the first. */
    LOOP
  }

  /** What an operator gives. One on dates gives null for an argument that is no date. */
  public enum Result {
    BOOLEAN,
    /** A double, which may be NaN. Only {@code *} gives a lone argument back as it is. */
    NUMBER,
    TEXT,
    DATE,
    LIST,
    /** The value of any one argument. */
    AN_ARGUMENT,
    /** The value of the argument after a condition that holds, or of the last one. */
    CHOSEN_BRANCH,
    /** The value of the second argument, or for an empty list of the third. */
    ACCUMULATOR,
    UNKNOWN
  }

  /** How an operator is written in a formula, from the loosest binding to the tightest. */
  public enum Notation {
    CHOICE,
    DISJUNCTION,
    CONJUNCTION,
    COMPARISON,
    SUM,
    PRODUCT,
    PREFIX,
    CALL
  }

  private static final Map<String, BuiltIn> BY_SYMBOL = new LinkedHashMap<>();

  static {
    for (BuiltIn operator : values()) {
      BY_SYMBOL.put(operator.symbol, operator);
    }
  }

  private final String symbol;
  private final Kind kind;
  private final Result result;
  private final Notation notation;
  private final int mostArguments;

  BuiltIn(String symbol, Kind kind, Result result, Notation notation, int mostArguments) {
    this.symbol = symbol;
    this.kind = kind;
    this.result = result;
    this.notation = notation;
    this.mostArguments = mostArguments;
  }

  public static @Nullable BuiltIn named(String symbol) {
    return BY_SYMBOL.get(symbol);
  }

  /** The symbols, in the order of the table. */
  public static Set<String> symbols() {
    return Collections.unmodifiableSet(BY_SYMBOL.keySet());
  }

  /** The name by which a rule calls the operator. */
  public String symbol() {
    return symbol;
  }

  public Kind kind() {
    return kind;
  }

  public Result result() {
    return result;
  }

  public Notation notation() {
    return notation;
  }

  /** Further arguments have no effect on the result. */
  public int mostArguments() {
    return mostArguments;
  }
}
