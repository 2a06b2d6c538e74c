package dev.formwright.runtime.problem;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class ProblemTest {
  @Test
  void logLineHasThePathAndNoControlCharacters() {
    Problem problem =
        Problem.error("slip", new Location("a.json", 2, 3, ""), "One\r\ntwo.").withHint("Mend it.");

    assertThat(problem.toLogLine("schemas/a.json"))
        .isEqualTo("schemas/a.json:2:3: [slip] One two. Mend it.");
  }
}
