package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import java.util.Arrays;
import java.util.List;

/** What each built-in operator does, with the results of json-logic-js. */
final class Operations {
  private static final JsonNode[] NOT_EVALUATED = {};

  private Operations() {}

  static JsonNode apply(BuiltIn operator, List<Term> arguments, JsonNode data, Run run) {
    JsonNode[] values = evaluateAhead(operator, arguments, data, run);
    JsonNode first = argument(values, 0);
    JsonNode second = argument(values, 1);
    JsonNode third = argument(values, 2);
    Budget budget = run.budget;
    payForReading(operator, values, budget);
    return switch (operator) {
      case VAR -> Variables.read(run, data, first, second);
      case MISSING -> Variables.missing(run, data, Arrays.asList(values));
      case MISSING_SOME -> Variables.missingSome(run, data, first, second);
      case IF, TERNARY -> Control.choose(run, arguments, data);
      case AND -> Control.firstThatIs(false, run, arguments, data);
      case OR -> Control.firstThatIs(true, run, arguments, data);
      case NOT -> Js.of(!Js.isTruthy(first));
      case TRUTHY -> Js.of(Js.isTruthy(first));
      case LOG -> first;
      case EQUAL -> Js.of(Comparisons.looselyEqual(first, second));
      case UNEQUAL -> Js.of(!Comparisons.looselyEqual(first, second));
      case SAME -> Js.of(Js.strictlyEqual(first, second));
      case NOT_SAME -> Js.of(!Js.strictlyEqual(first, second));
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
      case MAP -> Control.collect(false, run, arguments, data);
      case FILTER -> Control.collect(true, run, arguments, data);
      case REDUCE -> Control.reduce(run, arguments, data);
      case ALL -> Js.of(Control.all(run, arguments, data));
      case SOME -> Js.of(Control.some(run, arguments, data));
      case NONE -> Js.of(!Control.some(run, arguments, data));
      case MERGE -> Sequences.merge(budget, values);
      case IN -> Js.of(Sequences.contains(budget, second, first));
      case CAT -> TextNode.valueOf(Sequences.concatenate(values));
      case SUBSTR -> paidFor(TextNode.valueOf(Sequences.substring(first, second, third)), budget);
      case ADD_DAYS -> Dates.addDays(first, second);
      case ADD_MONTHS -> Dates.addMonths(first, second);
      case DAYS -> Dates.differenceInDays(first, second);
      case WEEKS -> Dates.differenceInWeeks(first, second);
      case MONTHS -> Dates.differenceInMonths(first, second);
      case FORMAT -> paidFor(Dates.format(first, paidFor(second, budget)), budget);
    };
  }

  private static JsonNode[] evaluateAhead(
      BuiltIn operator, List<Term> arguments, JsonNode data, Run run) {
    if (operator == BuiltIn.IN
        && arguments.size() == 2
        && arguments.get(1) instanceof Term.ListOf list
        && list.isFlat()) {
      // Elsewhere a list must be new each time, since === tells lists apart by identity.
      JsonNode part = run.value(arguments, 0, data);
      run.budget.spend(1);
      return new JsonNode[] {part, list.json()};
    }
    return switch (operator.kind()) {
      case FUNCTION, READER -> run.values(arguments, data);
      case BRANCH, LOOP -> NOT_EVALUATED;
    };
  }

  /** An operator pays for converting all its arguments, unless it is known to do less. */
  private static void payForReading(BuiltIn operator, JsonNode[] values, Budget budget) {
    switch (operator) {
      case NOT, TRUTHY, LOG -> {}
      case VAR, MISSING, MISSING_SOME, IN, MERGE -> {} // These pay as they go.
      case SAME, NOT_SAME -> {
        budget.scan(argument(values, 0));
        budget.scan(argument(values, 1));
      }
      case EQUAL, UNEQUAL -> {
        if (!Js.isNullish(argument(values, 0)) && !Js.isNullish(argument(values, 1))) {
          budget.coerce(values[0]);
          budget.coerce(values[1]);
        }
      }
      case CAT -> {
        for (JsonNode value : values) {
          budget.write(value, 1);
        }
      }
      default -> {
        for (JsonNode value : values) {
          budget.coerce(value);
        }
      }
    }
  }

  private static JsonNode paidFor(JsonNode text, Budget budget) {
    budget.write(text, 1);
    return text;
  }

  private static JsonNode argument(JsonNode[] values, int index) {
    return index < values.length ? values[index] : Js.UNDEFINED;
  }
}
