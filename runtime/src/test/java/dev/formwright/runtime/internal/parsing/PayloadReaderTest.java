package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PayloadReaderTest {
  private static final Limits LIMITS = Limits.defaults();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void readsEveryUnicodeEncodingWithAndWithoutMark(String encoding) {
    for (String json : List.of("{\"né\":[\"😀\uFFFD\",true,null,{}]}", "7", "\"Ā\"")) {
      for (String text : List.of(json, "\uFEFF" + json, "\r\n" + json + "\r\n")) {
        assertThat(PayloadReader.read(text.getBytes(Charset.forName(encoding)), LIMITS))
            .hasToString(json);
        assertThat(PayloadReader.read(text, LIMITS)).hasToString(json);
      }
    }
  }

  @Test
  void keepsNumbersExact() {
    JsonNode numbers =
        PayloadReader.read(
            "[1, 2147483648, 9223372036854775807, 9223372036854775808, 0.10, 1e400]", LIMITS);

    assertThat(numbers)
        .extracting(JsonNode::numberValue)
        .containsExactly(
            1,
            2147483648L,
            Long.MAX_VALUE,
            BigInteger.TWO.pow(63),
            new BigDecimal("0.10"),
            new BigDecimal("1e400"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {"a":secret}            | 6  | Text needs double quotes
      ["😀é",secret]          | 7  | Text needs double quotes
      {"a":"secret","a":2}    | 15 | Duplicate key "a"
      {"a":null,"a":null}     | 11 | Duplicate key "a"
      {} secret               | 4  | More content
      {} {}                   | 4  | More content
      [1,]                    | 4  | comma stands before
      [1 2]                   | 4  | comma or closing bracket
      {"a" 1}                 | 6  | colon
      {'a':1}                 | 2  | straight double quotes
      [NaN]                   | 2  | no NaN
      ["secret                | 9  | ends inside a string
      [1                      | 3  | ends too early
      /* c */ 1               | 1  | comment
      ` `                     | 1  | empty
      """)
  void namesCauseAndPositionButNoValue(String json, int column, String cause) {
    for (Runnable read :
        List.<Runnable>of(
            () -> PayloadReader.read(json, LIMITS),
            () -> PayloadReader.read(json.getBytes(StandardCharsets.UTF_8), LIMITS))) {
      assertThatThrownBy(read::run)
          .isInstanceOf(MalformedJsonException.class)
          .hasMessageContaining("line 1, column " + column + ":")
          .hasMessageContaining(cause)
          .hasMessageNotContaining("secret");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"e9", "c0af", "eda080", "f4908080", "e282"})
  void refusesMalformedUtf8(String hex) {
    byte[] content = HexFormat.of().parseHex("0a22" + hex + "22");

    assertThatThrownBy(() -> PayloadReader.read(content, LIMITS))
        .isInstanceOf(MalformedJsonException.class)
        .hasMessageContaining("line 2, column 2: The text is not valid UTF-8");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      SIZE            | [1]     | [11]
      VALUES          | [1,2]   | [1,[2]]
      NESTING         | [[[1]]] | [[[{}]]]
      NUMBER_LENGTH   | 1.5     | 1.25
      NUMBER_EXPONENT | 1e-3    | 1e-4
      NUMBER_EXPONENT | 1e3     | 1e99999999999
      """)
  void stopsJustPastALimit(Limit limit, String within, String past) {
    Limits limits = LIMITS.with(limit, 3);

    assertThat(PayloadReader.read(within, limits)).isEqualTo(PayloadReader.read(within, LIMITS));
    assertThatThrownBy(() -> PayloadReader.read(past, limits))
        .isInstanceOfSatisfying(
            LimitExceededException.class, e -> assertThat(e.limit()).isEqualTo(limit));
  }

  @Test
  void acceptsExactlyTheUtf8ThatTheJdkDoes() {
    byte[] edges = HexFormat.of().parseHex("41808f909fa0bfc0c1c2dfe0e1edeff0f1f4f5ff");
    Random random = new Random(1);
    for (int i = 0; i < 5_000; i++) {
      int padding = random.nextInt(9);
      int length = 1 + random.nextInt(4);
      String string = '"' + "a".repeat(padding + length) + '"';
      byte[] content =
          (random.nextBoolean() ? "[" + string + "]" : "{" + string + ":1}")
              .getBytes(StandardCharsets.UTF_8);
      for (int j = 0; j < length; j++) {
        content[2 + padding + j] = edges[random.nextInt(edges.length)];
      }
      String text = new String(content, StandardCharsets.UTF_8);
      if (text.contains("\uFFFD")) {
        assertThatThrownBy(() -> PayloadReader.read(content, LIMITS))
            .isInstanceOf(MalformedJsonException.class);
      } else {
        assertThat(PayloadReader.read(content, LIMITS)).isEqualTo(PayloadReader.read(text, LIMITS));
      }
    }
  }

  @Test
  void raisedLimitsAreNotUndercutByJacksons() {
    Limits raised =
        LIMITS
            .with(Limit.NESTING, 100_000)
            .with(Limit.NUMBER_LENGTH, 5_000)
            .with(Limit.SIZE, 30_000_000);
    String name = "n".repeat(60_000);

    assertThat(PayloadReader.read("[".repeat(100_000) + "]".repeat(100_000), raised).size())
        .isOne();
    assertThat(PayloadReader.read("9".repeat(5_000), raised).asText()).hasSize(5_000);
    assertThat(PayloadReader.read("{\"" + name + "\":1}", raised).has(name)).isTrue();
    assertThat(PayloadReader.read('"' + "s".repeat(21_000_000) + '"', raised).asText().length())
        .isEqualTo(21_000_000);
  }
}
