package dev.formwright.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;
import java.util.ArrayList;
import java.util.List;

/**
 * Repeats work until the JIT compilers rest. Any fixed time would be too short for the large
 * validators or wasted on the small ones.
 */
final class WarmUp {
  private static final long STEP_NANOS = 50_000_000;
  private static final int RESTING_STEPS = 4;

  /** Twice the calls after which C2 takes a method. Slow work gets there in its inner methods. */
  private static final int ENOUGH_CALLS = 10_000;

  private static final int ENOUGH_STEPS = 20;

  private WarmUp() {}

  /** Tells whether the compilers came to rest in the time allowed. */
  static boolean run(Workspace.Step pass, int callsPerPass, int longestMillis) throws IOException {
    // Processor time, so that a busy machine does not cut the warm-up short.
    long giveUp = ownNanos() + longestMillis * 1_000_000L;
    List<Long> compiling = new ArrayList<>(List.of(compilerNanos()));
    long calls = 0;
    for (int step = 1; ownNanos() < giveUp; step++) {
      long end = ownNanos() + STEP_NANOS;
      do {
        pass.run();
        calls += callsPerPass;
      } while (ownNanos() < end);
      compiling.add(compilerNanos());
      if (step >= RESTING_STEPS
          && compiling.get(step) - compiling.get(step - RESTING_STEPS)
              < RESTING_STEPS * STEP_NANOS / 10
          && (calls >= ENOUGH_CALLS || step >= ENOUGH_STEPS)) {
        return true;
      }
    }
    return false;
  }

  /** The processor time of this thread. */
  static long ownNanos() {
    return ManagementFactory.getThreadMXBean().getCurrentThreadCpuTime();
  }

  /** The time of the other threads, since the JIT's own clock omits a compilation under way. */
  private static long compilerNanos() {
    long others =
        ((OperatingSystemMXBean) ManagementFactory.getOperatingSystemMXBean()).getProcessCpuTime()
            - ownNanos();
    for (GarbageCollectorMXBean collector : ManagementFactory.getGarbageCollectorMXBeans()) {
      others -= collector.getCollectionTime() * 1_000_000;
    }
    return others;
  }
}
