package dev.formwright.processor.goals;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

class ProgressTest {
  @Test
  void speaksOnlyAfterAPause() {
    List<String> log = new ArrayList<>();
    AtomicLong clock = new AtomicLong();
    Progress progress = new Progress(log::add, clock::get);

    for (int second = 1; second <= 7; second++) {
      clock.set(Duration.ofSeconds(second).toNanos());
      progress.accept("step " + second);
    }

    assertThat(log).containsExactly("step 3", "step 6");
  }
}
