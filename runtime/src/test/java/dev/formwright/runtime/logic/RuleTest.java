package dev.formwright.runtime.logic;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RuleTest {
  private static final Environment DEFAULTS = Environment.defaults();

  @Test
  void inAFormOnlyTheScopesOwnNullsAreNaN() {
    JsonNode scope = json("{'a':null,'o':{'a':null}}");
    Rule rule = Rule.of("r", json("[{'var':'a'},{'var':'absent'},{'var':'o.a'}]"));

    assertThat(rule.applyToForm(scope, DEFAULTS))
        .extracting(JsonNode::asText)
        .containsExactly("NaN", "null", "null");
    assertThat(rule.apply(scope, DEFAULTS)).isEqualTo(json("[null,null,null]"));
    assertThat(Variables.inForm(scope, "a").doubleValue()).isNaN();
  }

  @Test
  void resultsHaveOneNodeTypePerKindOfNumber() {
    JsonNode result =
        Rule.of("r", json("{'var':''}")).apply(json("[20.0,3e9,-0.0,0.5,1e19]"), DEFAULTS);

    assertThat(result)
        .extracting(JsonNode::numberValue)
        .containsExactly(20, 3_000_000_000L, 0, 0.5, 1e19);
  }

  @Test
  void cannotBeChangedFromOutside() {
    ObjectNode literal = (ObjectNode) json("{'a':1,'b':2}");
    Rule rule = Rule.of("r", literal);

    literal.removeAll();
    ((ObjectNode) rule.json()).removeAll();
    ((ObjectNode) rule.apply(literal, DEFAULTS)).removeAll();

    assertThat(rule.apply(literal, DEFAULTS)).isEqualTo(json("{'a':1,'b':2}"));
  }

  @Test
  void equalsByNameAndJson() {
    assertThat(Rule.parse("r", "[2]"))
        .isEqualTo(Rule.parse("r", "[2.0]"))
        .hasSameHashCodeAs(Rule.parse("r", "[2.0]"))
        .isNotEqualTo(Rule.parse("s", "[2]"))
        .isNotEqualTo(Rule.parse("r", "[3]"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'cat':[@,@]}   | 100   | RULE_STEPS
      {'merge':[@,@]} | 100   | RULE_STEPS
      [@,@]           | 100   | RULE_STEPS
      [@]             | 50000 | NESTING
      """)
  void refusesValuesThatGrowWithoutBound(String step, int rounds, Limit limit) {
    String grown = "{'reduce':[{'var':''}," + step.replace("@", "{'var':'accumulator'}") + ",'x']}";
    JsonNode items = json("[" + "0,".repeat(rounds) + "0]");

    for (String rule : List.of(grown, "{'<':[" + grown + ",1]}")) {
      assertThatThrownBy(() -> Rule.of("r", json(rule)).apply(items, DEFAULTS))
          .isInstanceOfSatisfying(
              LimitExceededException.class, e -> assertThat(e.limit()).isEqualTo(limit));
    }
  }

  @Test
  void refusesARuleTooDeepForTheStack() {
    ArrayNode root = JsonNodeFactory.instance.arrayNode();
    ArrayNode inner = root;
    for (int i = 0; i < 100_000; i++) {
      inner = inner.addArray();
    }

    assertThatThrownBy(() -> Rule.of("r", root)).isInstanceOf(LimitExceededException.class);
  }

  private static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }
}
