package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import io.github.jamsesso.jsonlogic.ast.JsonLogicArray;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicEvaluator;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicExpression;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * The operators of json-logic-js, and those on dates. None of the library's own is kept: each
 * either gives other results than JavaScript or formats a path for every argument.
 */
enum BuiltIn implements JsonLogicExpression {
  VAR("var"),
  MISSING("missing"),
  MISSING_SOME("missing_some"),
  IF("if"),
  TERNARY("?:"),
  AND("and"),
  OR("or"),
  NOT("!"),
  TRUTHY("!!"),
  LOG("log"),
  EQUAL("=="),
  UNEQUAL("!="),
  SAME("==="),
  NOT_SAME("!=="),
  LESS("<"),
  AT_MOST("<="),
  GREATER(">"),
  AT_LEAST(">="),
  ADD("+"),
  SUBTRACT("-"),
  MULTIPLY("*"),
  DIVIDE("/"),
  REMAINDER("%"),
  MIN("min"),
  MAX("max"),
  MAP("map"),
  FILTER("filter"),
  REDUCE("reduce"),
  ALL("all"),
  SOME("some"),
  NONE("none"),
  MERGE("merge"),
  IN("in"),
  CAT("cat"),
  SUBSTR("substr"),
  ADD_DAYS("date_add_days"),
  ADD_MONTHS("date_add_months"),
  DAYS("date_difference_in_days"),
  WEEKS("date_difference_in_weeks"),
  MONTHS("date_difference_in_months"),
  FORMAT("date_format");

  static final Map<String, BuiltIn> BY_KEY = new LinkedHashMap<>();

  static {
    for (BuiltIn operator : values()) {
      BY_KEY.put(operator.key, operator);
    }
  }

  private final String key;

  BuiltIn(String key) {
    this.key = key;
  }

  @Override
  public String key() {
    return key;
  }

  @Override
  public JsonNode evaluate(
      JsonLogicEvaluator evaluator, JsonLogicArray arguments, Object scope, String jsonPath) {
    Run run = (Run) evaluator;
    JsonNode data = (JsonNode) scope;
    return switch (this) {
      case IF, TERNARY -> Control.choose(run, arguments, data);
      case AND, OR -> Control.firstThatIs(this == OR, run, arguments, data);
      case MAP, FILTER -> Control.collect(this == FILTER, run, arguments, data);
      case REDUCE -> Control.reduce(run, arguments, data);
      case ALL -> Js.of(Control.all(run, arguments, data));
      case SOME, NONE -> Js.of(Control.some(run, arguments, data) == (this == SOME));
      default -> apply(run, run.values(arguments, data), data);
    };
  }

  private JsonNode apply(Run run, JsonNode[] values, JsonNode data) {
    JsonNode first = argument(values, 0);
    JsonNode second = argument(values, 1);
    Budget budget = run.budget;
    return switch (this) {
      case VAR -> Variables.read(run, data, first, second);
      case MISSING -> Variables.missing(run, data, Arrays.asList(values));
      case MISSING_SOME -> Variables.missingSome(run, data, first, second);
      case NOT, TRUTHY -> Js.of(Js.isTruthy(first) == (this == TRUTHY));
      case LOG -> first;
      case SAME, NOT_SAME -> {
        budget.scan(first);
        budget.scan(second);
        yield Js.of(Js.strictlyEqual(first, second) == (this == SAME));
      }
      case EQUAL, UNEQUAL -> {
        if (!Js.isNullish(first) && !Js.isNullish(second)) {
          budget.coerce(first);
          budget.coerce(second);
        }
        yield Js.of(Comparisons.looselyEqual(first, second) == (this == EQUAL));
      }
      case IN -> Js.of(Sequences.contains(budget, second, first));
      case MERGE -> Sequences.merge(budget, values);
      case CAT -> {
        for (JsonNode value : values) {
          budget.write(value, 1);
        }
        yield TextNode.valueOf(Sequences.concatenate(values));
      }
      default -> {
        for (JsonNode value : values) {
          budget.coerce(value);
        }
        yield applyCoercing(budget, values, first, second);
      }
    };
  }

  private JsonNode applyCoercing(
      Budget budget, JsonNode[] values, JsonNode first, JsonNode second) {
    JsonNode third = argument(values, 2);
    return switch (this) {
      case LESS ->
          Js.of(
              Comparisons.less(first, second)
                  && (third.isMissingNode() || Comparisons.less(second, third)));
      case AT_MOST ->
          Js.of(
              Comparisons.atMost(first, second)
                  && (third.isMissingNode() || Comparisons.atMost(second, third)));
      case GREATER -> Js.of(Comparisons.greater(first, second));
      case AT_LEAST -> Js.of(Comparisons.atLeast(first, second));
      case ADD -> Js.of(Arithmetic.sum(values));
      case SUBTRACT -> Js.of(Arithmetic.subtract(first, second));
      case MULTIPLY -> values.length == 1 ? first : Js.of(Arithmetic.product(values));
      case DIVIDE -> Js.of(Js.number(first) / Js.number(second));
      case REMAINDER -> Js.of(Js.number(first) % Js.number(second));
      case MIN -> Js.of(Arithmetic.min(values));
      case MAX -> Js.of(Arithmetic.max(values));
      case SUBSTR -> {
        JsonNode part = TextNode.valueOf(Sequences.substring(first, second, third));
        budget.write(part, 1);
        yield part;
      }
      case ADD_DAYS -> Dates.addDays(first, second);
      case ADD_MONTHS -> Dates.addMonths(first, second);
      case DAYS -> Dates.differenceInDays(first, second);
      case WEEKS -> Dates.differenceInWeeks(first, second);
      case MONTHS -> Dates.differenceInMonths(first, second);
      case FORMAT -> {
        budget.write(second, 1);
        JsonNode text = Dates.format(first, second);
        budget.write(text, 1);
        yield text;
      }
      default -> throw new AssertionError(this);
    };
  }

  private static JsonNode argument(JsonNode[] values, int index) {
    return index < values.length ? values[index] : Js.UNDEFINED;
  }
}
