package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limits;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.Map;
import java.util.Random;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.Test;

/** Holds the quick reader to the careful pass, which stands on Jackson's parser. */
class QuickReaderTest {
  private static final Limits LIMITS = Limits.defaults();
  private static final byte[] TELLING_BYTES =
      HexFormat.of()
          .parseHex(
              "0009 0a1f 2022 2b2c 2d2e 3031 3a45 5b5c 5d65 757b 7d7f 80c3 edff".replace(" ", ""));

  @Property(tries = 500, seed = "1")
  void readsWellFormedTextAsTheCarefulPassDoes(@ForAll("documents") String text) {
    assertSame(QuickReader.read(text, LIMITS), PayloadReader.carefully(text.toCharArray(), LIMITS));
  }

  @Property(tries = 500, seed = "2")
  void acceptsNoDamagedTextThatTheCarefulPassReadsOtherwise(
      @ForAll("documents") String text, @ForAll long seed) {
    Random random = new Random(seed);
    for (int attempt = 0; attempt < 30; attempt++) {
      byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
      if (attempt % 5 == 0) {
        bytes = Arrays.copyOf(bytes, random.nextInt(bytes.length));
      } else {
        bytes[random.nextInt(bytes.length)] = TELLING_BYTES[random.nextInt(TELLING_BYTES.length)];
      }
      JsonNode quick = QuickReader.read(bytes, LIMITS);
      if (quick != null) {
        assertSame(quick, PayloadReader.carefully(Encodings.decode(bytes), LIMITS));
      }
    }
  }

  @Test
  void namesThatShareASlotStayApart() {
    StringJoiner object = new StringJoiner(",", "{", "}");
    // More names than slots.
    for (int i = 10_000; i < 20_000; i++) {
      object.add("\"same start " + i + " same end\":" + i);
    }
    String text = object.toString();

    for (int round = 0; round < 2; round++) {
      assertThat(QuickReader.read(text, LIMITS)).hasToString(text);
    }
  }

  @Test
  void halfASurrogatePairIsNotTakenForAQuestionMark() {
    assertThat(PayloadReader.read("\"a\uD800\"", LIMITS).textValue()).isEqualTo("a\uD800");
    assertThat(PayloadReader.read("\"a\\uD800\"", LIMITS).textValue()).isEqualTo("a\uD800");
  }

  private static void assertSame(JsonNode quick, JsonNode careful) {
    assertThat(quick).isEqualTo(careful).hasToString(careful.toString());
  }

  @Provide
  Arbitrary<String> documents() {
    return values(3);
  }

  private static Arbitrary<String> values(int depth) {
    Arbitrary<String> value =
        Arbitraries.oneOf(strings(), numbers(), Arbitraries.of("true", "false", "null"));
    if (depth > 0) {
      Arbitrary<String> inner = values(depth - 1);
      value =
          Arbitraries.oneOf(
              value,
              inner.list().ofMaxSize(4).map(items -> "[" + String.join(",", items) + "]"),
              Arbitraries.maps(strings(), inner).ofMaxSize(4).map(QuickReaderTest::object));
    }
    Arbitrary<String> blanks = Arbitraries.of("", "", " ", "\r\n\t ");
    return Combinators.combine(blanks, value, blanks)
        .as((before, it, after) -> before + it + after);
  }

  private static String object(Map<String, String> members) {
    return members.entrySet().stream()
        .map(member -> member.getKey() + ":" + member.getValue())
        .collect(Collectors.joining(", ", "{", "}"));
  }

  /** No two spellings give the same text, so that keys are never duplicates. */
  private static Arbitrary<String> strings() {
    return Arbitraries.of(
            "a",
            "b",
            "seven..",
            " ",
            "!#[]",
            "é",
            "語",
            "😀",
            "\\\"",
            "\\\\",
            "\\/",
            "\\b",
            "\\f",
            "\\n",
            "\\r",
            "\\t",
            "\\u0041",
            "\\u00fC",
            "\\ud801\\udc37",
            "\\u0000",
            "\u007f")
        .list()
        .ofMaxSize(6)
        .map(parts -> '"' + String.join("", parts) + '"');
  }

  private static Arbitrary<String> numbers() {
    return Combinators.combine(
            Arbitraries.of("", "-"),
            Arbitraries.of(
                "0", "7", "2147483647", "2147483648", "9".repeat(18), "9223372036854775808"),
            Arbitraries.of("", "", ".0", ".250"),
            Arbitraries.of("", "", "e5", "E-07", "e+0"))
        .as((sign, whole, fraction, exponent) -> sign + whole + fraction + exponent);
  }
}
