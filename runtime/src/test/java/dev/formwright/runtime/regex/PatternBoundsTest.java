package dev.formwright.runtime.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PatternBoundsTest {
  private static final String MEGABYTE = "ab".repeat(500_000);

  private static boolean find(String source, String text) {
    return EcmaPattern.compile(source).find(text, Limits.defaults());
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "^(a|b)*$",
        "^(?=.*b)(a|ab|b)*$",
        "^(?:(?!c)(\\w|a))*$",
        "^(a|b)*\\1?$",
        "^(ab{1,2}){500000}$"
      })
  void acceptsAMegabyteUnderARepetition(String source) {
    assertThat(find(source, MEGABYTE)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "(\\w+)+c",
        "(?=a)(\\w+)+c",
        "(?=(a|b)*c)",
        "(?=a).*?c",
        ".{0,65535}c",
        "^.{0,65535}$",
        "(\\w{1000}){1001}"
      })
  void rejectsAMegabyteWithinTheBudget(String source) {
    assertThat(find(source, MEGABYTE)).isFalse();
  }

  @Test
  void aLongListOfPrefixesFitsTheSharedTable() {
    String prefixes =
        IntStream.range(100, 400)
            .mapToObj(code -> "^(\\+" + code + ")[0-9]{6,}$")
            .collect(Collectors.joining("|"));
    Dfa shared = Dfa.shared(PatternParser.parse(prefixes, PatternSyntax.UNICODE));

    for (int code = 100; code < 400; code++) {
      for (int digit = 0; digit < 10; digit++) {
        String number = "+" + code + Integer.toString(digit).repeat(9);
        assertThat(shared.find(number, number.length())).isEqualTo(Outcome.FOUND);
      }
    }
  }

  @Test
  void countsExactlyPastTheSizeOfItsTable() {
    assertThat(find("^.{0,65535}$", "a".repeat(65_535))).isTrue();
    assertThat(find("^.{0,65535}$", "a".repeat(65_536))).isFalse();
    assertThat(find("(a{1000}){1000}", "a".repeat(1_000_000))).isTrue();
    assertThat(find("^(\\w+\\s?){1,3000}$", "word ".repeat(3000))).isTrue();
    assertThat(find("^(\\w+\\s?){1,3000}$", "word ".repeat(3001))).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "(?:b|", "(?="})
  void nestsGroupsDeeply(String opening) {
    String source = opening.repeat(20_000) + "a" + ")".repeat(20_000);
    assertThat(find(source, "a")).isTrue();
    assertThat(find(source, "c")).isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"^[ab]*$", "^(\\w+)+\\1c", "(?=a)(\\w|a)*c"})
  void refusesPastTheLimit(String source) {
    Limits limits = Limits.defaults().with(Limit.PATTERN_STEPS, 100_000);
    assertThatThrownBy(() -> EcmaPattern.compile(source).find(MEGABYTE, limits))
        .isInstanceOfSatisfying(
            LimitExceededException.class,
            e -> assertThat(e.limit()).isEqualTo(Limit.PATTERN_STEPS));
  }

  @Test
  void refusesAnOversizedPattern() {
    assertThatThrownBy(() -> EcmaPattern.compile(MEGABYTE))
        .isInstanceOf(PatternSyntaxException.class)
        .hasMessageStartingWith("The pattern is longer than");
  }
}
