package dev.formwright.benchmark;

import com.sun.management.OperatingSystemMXBean;
import java.io.IOException;
import java.lang.management.GarbageCollectorMXBean;
import java.lang.management.ManagementFactory;

/**
 * Repeats work until the JIT compilers rest. Any fixed time would be too short for the large
 * validators or wasted on the small ones.
 */
final class WarmUp {
  private static final long WINDOW_NANOS = 200_000_000;

  /** Twice the calls after which C2 takes a method. Slow work gets there in its inner methods. */
  private static final int ENOUGH_CALLS = 10_000;

  private static final int ENOUGH_WINDOWS = 5;

  private WarmUp() {}

  /** Tells whether the compilers came to rest in the time allowed. */
  static boolean run(Workspace.Step pass, int callsPerPass, int longestMillis) throws IOException {
    long calls = 0;
    for (int window = 1; window * WINDOW_NANOS <= longestMillis * 1_000_000L; window++) {
      long compiling = compilerNanos();
      // Processor time, so that a busy machine does not cut the warm-up short.
      long end = ownNanos() + WINDOW_NANOS;
      do {
        pass.run();
        calls += callsPerPass;
      } while (ownNanos() < end);
      boolean resting = compilerNanos() - compiling < WINDOW_NANOS / 10;
      if (resting && (calls >= ENOUGH_CALLS || window >= ENOUGH_WINDOWS)) {
        return true;
      }
    }
    return false;
  }

  private static long ownNanos() {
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
