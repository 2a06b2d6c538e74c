package dev.formwright.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

class LengthsTest {
  /** A text, its code points and its graphemes. */
  static Stream<Arguments> texts() {
    return Stream.of(
        Arguments.of("", 0, 0),
        Arguments.of("João", 4, 4),
        Arguments.of("Joa\u0303o", 5, 4),
        Arguments.of("a\r\n\n\u0301", 5, 4),
        Arguments.of("😀😀", 2, 2),
        Arguments.of("\ud83da", 2, 2),
        Arguments.of("👩🏽\u200d💻!", 5, 2),
        Arguments.of("a\u200d💻", 3, 2),
        Arguments.of("🇵🇹🇫🇷🇩", 5, 3),
        Arguments.of("\u1112\u1161\u11ab글", 4, 2),
        Arguments.of("\u0915\u094d\u0937\u093f", 4, 1),
        Arguments.of("\u06001", 2, 1));
  }

  @ParameterizedTest
  @MethodSource("texts")
  void comparesWithEveryLimit(String text, int codePoints, int graphemes) {
    for (int limit : new int[] {0, 1, 2, 3, 4, 5, 6, Integer.MAX_VALUE}) {
      assertThat(Lengths.hasFewerCodePoints(text, limit)).isEqualTo(codePoints < limit);
      assertThat(Lengths.hasMoreCodePoints(text, limit)).isEqualTo(codePoints > limit);
      assertThat(Lengths.hasFewerGraphemes(text, limit)).isEqualTo(graphemes < limit);
      assertThat(Lengths.hasMoreGraphemes(text, limit)).isEqualTo(graphemes > limit);
    }
  }

  @Test
  void countsOneHugeGrapheme() {
    assertThat(Lengths.hasMoreGraphemes("e" + "\u0301".repeat(500_000), 1)).isFalse();
    assertThat(Lengths.hasMoreGraphemes("👩\u200d".repeat(300_000), 1)).isFalse();
  }
}
