package dev.formwright.processor.fetch;

import dev.formwright.processor.input.settings.ConfigurationException;
import java.time.Duration;

/**
 * Bounds on fetching one source.
 *
 * @param timeout for one attempt, from connecting through every redirect to the last byte
 * @param maxSize of a reply, in bytes
 * @param retries further attempts after the server said that it is busy
 * @param maxRetryWait the longest pause before one of them
 */
public record FetchLimits(Duration timeout, int maxSize, int retries, Duration maxRetryWait) {
  public FetchLimits {
    if (timeout.isNegative()
        || timeout.isZero()
        || maxSize < 1
        || retries < 0
        || maxRetryWait.isNegative()) {
      throw new ConfigurationException(
          "timeout and maxSize must be at least 1, and retries and maxRetryWait at least 0.");
    }
  }
}
