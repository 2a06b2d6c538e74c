package dev.formwright.processor.goals;

import dev.formwright.processor.output.BuildLog;
import java.time.Duration;
import java.util.function.Consumer;
import java.util.function.LongSupplier;

/** Passes on a step now and then, so that a short run says nothing and a long one shows life. */
final class Progress implements Consumer<String> {
  private static final long INTERVAL_NANOS = Duration.ofSeconds(3).toNanos();

  private final Consumer<String> log;
  private final LongSupplier nanoClock;
  private long lastShown;

  Progress(Consumer<String> log, LongSupplier nanoClock) {
    this.log = log;
    this.nanoClock = nanoClock;
    this.lastShown = nanoClock.getAsLong();
  }

  static Progress shownIn(BuildLog log) {
    return new Progress(log::info, System::nanoTime);
  }

  @Override
  public synchronized void accept(String step) {
    long now = nanoClock.getAsLong();
    if (now - lastShown >= INTERVAL_NANOS) {
      lastShown = now;
      log.accept(step);
    }
  }
}
