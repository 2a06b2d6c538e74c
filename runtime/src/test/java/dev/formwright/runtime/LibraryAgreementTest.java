package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.json.JsonValues;
import io.github.jamsesso.jsonlogic.evaluator.JsonLogicExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.AllExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.ArrayHasExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.FilterExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.IfExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.InExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.LogicExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.MapExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.MathExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.MergeExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.MissingExpression;
import io.github.jamsesso.jsonlogic.evaluator.expressions.ReduceExpression;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/**
 * Compares the evaluator with json-logic-java's on random rules. The library departs from
 * JavaScript where an operand is null, NaN or of the wrong type, so the rules are well typed.
 */
class LibraryAgreementTest {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static final Pattern HOLE = Pattern.compile("@(.)");

  /** For a number, boolean, text and list: two leaves, then operations with typed holes. */
  private static final Map<String, List<String>> SHAPES =
      Map.of(
          "n",
          List.of(
              "@d",
              "{'var':'n'}",
              "{'var':['absent',@d]}",
              "{'var':'o.list.1'}",
              "{'+':[@n,@n,@n]}",
              "{'-':[@n,@n]}",
              "{'*':[@n,@n]}",
              "{'/':[@n,4]}",
              "{'%':[@n,3]}",
              "{'min':[@n,@n]}",
              "{'max':[@n,@n,@n]}",
              "{'if':[@b,@n,@b,@n,@n]}",
              "{'or':[@n,@n]}",
              "{'reduce':[@l,{'+':[{'var':'current'},{'var':'accumulator'}]},@d]}"),
          "b",
          List.of(
              "true",
              "{'var':'b'}",
              "{'<':[@n,@n]}",
              "{'<=':[@n,@n,@n]}",
              "{'>':[@n,@n]}",
              "{'>=':[@n,@n]}",
              "{'==':[@t,@t]}",
              "{'!=':[@b,@b]}",
              "{'===':[@t,@t]}",
              "{'!==':[@d,@d]}",
              "{'!':[@n]}",
              "{'!!':[@t]}",
              "{'and':[@b,@b]}",
              "{'or':[@b,@b,@b]}",
              "{'in':[@t,['a','ab']]}",
              "{'in':['b',@t]}",
              "{'all':[@l,{'>':[{'var':''},@d]}]}",
              "{'some':[@l,{'>':[{'var':''},@d]}]}",
              "{'none':[@l,{'>':[{'var':''},@d]}]}",
              "{'!':[{'missing':['n','absent']}]}",
              "{'!':[{'missing_some':[1,['n','absent']]}]}"),
          "t",
          List.of(
              "'a'",
              "{'var':'t'}",
              "{'cat':[@t,'b',@t]}",
              "{'substr':[@t,-1]}",
              "{'?:':[@b,@t,@t]}"),
          "l",
          List.of(
              "[]",
              "{'var':'o.list'}",
              "[@n,@n]",
              "{'merge':[@l,@n,@l]}",
              "{'map':[@l,{'*':[{'var':''},@d]}]}",
              "{'filter':[@l,{'<':[{'var':''},@d]}]}"));

  /** Lazy and eager operators of the library, which stand for those that an application wrote. */
  private static final List<JsonLogicExpression> BORROWED =
      List.of(
          IfExpression.IF,
          LogicExpression.AND,
          LogicExpression.OR,
          MapExpression.INSTANCE,
          FilterExpression.INSTANCE,
          ReduceExpression.INSTANCE,
          AllExpression.INSTANCE,
          ArrayHasExpression.SOME,
          MissingExpression.ALL,
          MissingExpression.SOME,
          MergeExpression.INSTANCE,
          MathExpression.ADD,
          InExpression.INSTANCE);

  private final Random random = new Random(11);

  @Test
  void givesTheLibrarysResultsWithOwnOperatorsAndWithBorrowedOnes() throws Exception {
    var library = new io.github.jamsesso.jsonlogic.JsonLogic();
    for (int i = 0; i < 1_000; i++) {
      String rule = fill("@" + "nbtl".charAt(i % 4), 4);
      String data =
          fill(
              "{'n':@d,'b':%s,'t':'ab','o':{'list':[@d,@d,@d]}}".formatted(random.nextBoolean()),
              0);
      JsonNode expected =
          MAPPER.valueToTree(library.apply(rule, MAPPER.readValue(data, Map.class)));
      JsonLogic own = JsonLogic.compile(MAPPER.readTree(rule));
      JsonLogic borrowing = own;
      for (JsonLogicExpression expression : BORROWED) {
        borrowing = borrowing.withOperator(new LibraryOperator(expression));
      }

      for (JsonLogic logic : List.of(own, borrowing)) {
        JsonNode actual = logic.apply(MAPPER.readTree(data));
        assertThat(JsonValues.equal(actual, expected))
            .as("%s on %s gives %s, not %s", rule, data, actual, expected)
            .isTrue();
      }
    }
  }

  private String fill(String shape, int depth) {
    return HOLE.matcher(shape.replace('\'', '"')).replaceAll(hole -> pick(hole.group(1), depth));
  }

  private String pick(String type, int depth) {
    if (type.equals("d")) {
      return Double.toString(random.nextInt(-8, 12) / 2.0);
    }
    List<String> shapes = SHAPES.get(type);
    return fill(shapes.get(random.nextInt(depth <= 0 ? 2 : shapes.size())), depth - 1);
  }
}
