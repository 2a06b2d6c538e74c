package dev.formwright.runtime.regex;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** The automaton and the backtracker share only the parser, so each checks the other. */
class MatcherAgreementTest {
  private static final List<String> ATOMS = List.of("a", "b", ".", "[^a]", "\\w", "😀", "\\p{L}");
  private static final List<String> QUANTIFIERS =
      List.of("", "", "", "*", "+", "?", "*?", "{2}", "{0,2}", "{1,3}?", "{2,}");
  private static final List<String> OTHERS = List.of("|", "|", "^", "$", "\\b", "\\B");
  private static final List<String> CHARACTERS = List.of("a", "a", "b", " ", "é", "😀", "𠀀");

  private final Random random = new Random(262);

  @Test
  void automatonAndBacktrackerAgree() {
    for (int i = 0; i < 2000; i++) {
      String source = random.nextBoolean() ? pattern(2) : "^(" + pattern(2) + ")$";
      Program program = PatternParser.parse(source, PatternSyntax.UNICODE);
      Dfa dfa = Dfa.disposable(program, 10_000_000);
      for (int length = 0; length < 7; length++) {
        String text =
            IntStream.range(0, length)
                .mapToObj(unused -> pick(CHARACTERS))
                .collect(Collectors.joining());
        assertThat(dfa.find(text, text.length()))
            .as("%s on %s", source, text)
            .isNotEqualTo(Outcome.UNDECIDED)
            .isEqualTo(new Backtracker(program, text, 100_000_000).find());
      }
    }
  }

  private String pattern(int depth) {
    StringBuilder pattern = new StringBuilder();
    for (int terms = random.nextInt(4); terms >= 0; terms--) {
      int kind = random.nextInt(4);
      String atom = kind == 1 && depth > 0 ? "(" + pattern(depth - 1) + ")" : pick(ATOMS);
      pattern.append(kind == 0 ? pick(OTHERS) : atom + pick(QUANTIFIERS));
    }
    return pattern.toString();
  }

  private String pick(List<String> choices) {
    return choices.get(random.nextInt(choices.size()));
  }
}
