package dev.formwright.runtime.json;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import java.math.BigDecimal;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class JsonValuesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          100                   | 1.0e2                   | true
          0                     | -0.0                    | true
          1e22                  | 10000000000000000000000 | true
          null                  | null                    | true
          {'a':1,'b':[2,{}]}    | {'b':[2.0,{}],'a':1}    | true
          9007199254740992      | 9007199254740993        | false
          1                     | '1'                     | false
          []                    | {}                      | false
          [1,2]                 | [2,1]                   | false
          {'a':1,'b':2}         | {'a':2,'b':1}           | false
          # These strings have one hash code.
          'Aa'                  | 'BB'                    | false
          {'Aa':1}              | {'BB':1}                | false
          """)
  void shortAndLongListsAgreeOnDuplicates(String first, String last, boolean duplicates) {
    assertThat(JsonValues.hasDuplicates(around(0, json(first), json(last)))).isEqualTo(duplicates);
    assertThat(JsonValues.hasDuplicates(around(50, json(first), json(last)))).isEqualTo(duplicates);
  }

  @Test
  void numbersOfDifferentJavaTypesAreDuplicates() {
    JsonNodeFactory nodes = JsonNodeFactory.instance;
    JsonNode tenth = nodes.numberNode(new BigDecimal("0.10"));

    assertThat(JsonValues.hasDuplicates(around(50, tenth, nodes.numberNode(0.1)))).isTrue();
    assertThat(JsonValues.hasDuplicates(around(50, tenth, nodes.numberNode(0.1f)))).isTrue();
  }

  private static ArrayNode around(int fillers, JsonNode first, JsonNode last) {
    ArrayNode list = JsonNodeFactory.instance.arrayNode().add(first);
    for (int i = 0; i < fillers; i++) {
      list.add("filler " + i);
    }
    return list.add(last);
  }

  private static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }
}
