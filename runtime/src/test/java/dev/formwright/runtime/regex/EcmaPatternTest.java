package dev.formwright.runtime.regex;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.limit.Limits;
import java.util.List;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class EcmaPatternTest {
  /** A pattern, a text that it finds, and one that it does not. */
  static Stream<Arguments> searches() {
    return Stream.of(
        Arguments.of("b+", "abc", "ac"),
        Arguments.of("^a$", "a", "a\n"),
        Arguments.of("^.$", "😀", "\u2028"),
        Arguments.of("^[^]$", "\n", ""),
        Arguments.of("a[]|b", "b", "a"),
        Arguments.of("^\\s+$", "\ufeff\u00a0\u000b", "\u0085"),
        Arguments.of("^\\d\\w$", "1_", "١é"),
        Arguments.of("^[\\D][\\W][^\\S]$", "é😀 ", "é😀a"),
        Arguments.of("\\bcat\\B", "écats", "a cat"),
        Arguments.of("^[a&&b]$", "&", "c"),
        Arguments.of("^[à-öé-ÿ中]+$", "àöÿ中", "Ā"),
        Arguments.of("^\\cJ\\x41\\u0042\\0[\\b]$", "\nAB\0\b", "cJAB0b"),
        Arguments.of("^\\u{1F600}\\ud83d\\ude00{2}$", "😀😀😀", "😀😀"),
        Arguments.of("\\ude00", "\ude00", "😀"),
        Arguments.of("^\\p{Lu}\\p{Letter}\\P{gc=Nd}$", "Éж-", "Éж٣"),
        Arguments.of("^\\p{Script=Greek}\\p{sc=Hani}$", "α中", "a中"),
        Arguments.of("^\\p{scx=Hira}$", "ー", "ア"),
        Arguments.of("^\\p{Emoji_Presentation}\\p{Alpha}\\p{ASCII}$", "😀é~", "😀éé"),
        Arguments.of("^(?:a{2}b){2,3}$", "aabaabaab", "aabaabaabaab"),
        Arguments.of("^(a?){3,}b{2,}?$", "abbb", "aaaab"),
        Arguments.of("^(?=.*\\d)(?!.*x).+$", "a1", "x1"),
        Arguments.of("(?<=^a+)b(?<!aab)", "ab", "aab"),
        Arguments.of("^(?<quote>['\"]).*\\k<quote>$", "'a'", "'a\""),
        Arguments.of("^\\1(a)$", "a", "aa"),
        Arguments.of("^(?:(a)|b)*\\1$", "ab", "aba"),
        Arguments.of("^(?=(a+?))\\1b", "ab", "aab"),
        Arguments.of("(?<=\\1(a|b))c", "aac", "bac"),
        Arguments.of("^a{,2}]$", "a{,2}]", "aa]"),
        Arguments.of("^[\\w-.]+\\-\\_$", "a-.-_", "a,-_"),
        Arguments.of("^\\101\\8\\c$", "A8\\c", "A8c"),
        Arguments.of("^(?=a)*\\-..$", "-😀", "-😀😀"),
        Arguments.of("^[\\p{L}\\_]+$", "é_", "{}"));
  }

  @ParameterizedTest
  @MethodSource("searches")
  void searchesAsEcma262Does(String source, String found, String absent) {
    for (EcmaPattern pattern : List.of(EcmaPattern.compile(source), EcmaPattern.deferred(source))) {
      // Early searches backtrack, later ones build the automaton, and the last find it built.
      for (int round = 0; round < 5; round++) {
        assertThat(pattern.find(found, Limits.defaults())).as(found).isTrue();
        assertThat(pattern.find(absent, Limits.defaults())).as(absent).isFalse();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a(b              | 1  | no closing )
          ab)              | 2  | closes no group
          a[b              | 1  | no closing ]
          a**              | 2  | nothing to repeat
          (?<=a)+          | 6  | nothing to repeat
          a{2,1}           | 1  | minimum is above its maximum
          [z-a]            | 1  | out of order
          a\\              | 1  | ends with a backslash
          (?i)a            | 0  | inline flags are not supported
          (?<1>a)          | 3  | Invalid group name
          (?<n>a)(?<n>b)   | 10 | Two groups are named "n"
          (?<n>a)\\k<m>    | 7  | No group is named "m"
          \\p{Alnum}       | 3  | Unknown Unicode property "Alnum"
          """)
  void namesTheCauseAndPlaceOfASyntaxError(String source, int index, String cause) {
    assertThatThrownBy(() -> EcmaPattern.compile(source))
        .isInstanceOfSatisfying(
            PatternSyntaxException.class,
            e -> {
              assertThat(e.getDescription()).contains(cause);
              assertThat(e.getIndex()).isEqualTo(index);
            });
  }

  @Test
  void isEqualBySource() {
    assertThat(EcmaPattern.compile("a+"))
        .isEqualTo(EcmaPattern.deferred("a+"))
        .hasSameHashCodeAs(EcmaPattern.deferred("a+"))
        .isNotEqualTo(EcmaPattern.compile("aa*"));
  }

  @Test
  void givesManyThreadsTheSameAnswersWhileItsTableGrowsAndFills() {
    EcmaPattern pattern = EcmaPattern.compile("é[aé]{11}$");
    IntStream.range(1 << 13, 1 << 14)
        .parallel()
        .forEach(
            bits -> {
              String text = Integer.toBinaryString(bits).replace('0', 'a').replace('1', 'é');
              assertThat(pattern.find(text, Limits.defaults()))
                  .as(text)
                  .isEqualTo((bits >> 11 & 1) == 1);
            });
  }
}
