package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.limit.Limit;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LimitsTest {

  @Test
  void oversizedInputIsRefusedAndLargeInputPassesInASmallHeap(@TempDir Path folder)
      throws IOException, InterruptedException {
    Path output = folder.resolve("output.txt");
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    Process scenarios =
        new ProcessBuilder(
                java,
                "-Xmx256m",
                "-cp",
                System.getProperty("java.class.path"),
                LimitScenarios.class.getName())
            .redirectErrorStream(true)
            .redirectOutput(output.toFile())
            .start();
    // Far beyond what linear work needs; this only keeps a hang from stalling the build.
    boolean finished = scenarios.waitFor(5, TimeUnit.MINUTES);
    scenarios.destroyForcibly();

    assertThat(finished).isTrue();
    assertThat(Files.readAllLines(output).stream().distinct())
        .containsExactly(
            "size: " + exceeded(Limit.SIZE),
            "values: " + exceeded(Limit.VALUES),
            "nested text: " + exceeded(Limit.NESTING),
            "nested tree: " + exceeded(Limit.NESTING),
            "nested tree compared: The payload is nested too deeply for this thread's stack.",
            "number length: " + exceeded(Limit.NUMBER_LENGTH),
            "exponent: " + exceeded(Limit.NUMBER_EXPONENT),
            "rule steps: " + exceeded(Limit.RULE_STEPS),
            "pattern work: " + exceeded(Limit.PATTERN_STEPS),
            "violations: " + exceeded(Limit.VIOLATIONS),
            "unique items: valid",
            "long alternation: valid",
            "nested unions in the payload: valid",
            "nested unions in the schema: The value must match at least one of the alternatives");
  }

  private static String exceeded(Limit limit) {
    return "The limit \"" + limit.key() + "\" of " + limit.defaultValue() + " is exceeded.";
  }
}
