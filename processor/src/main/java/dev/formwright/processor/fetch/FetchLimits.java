package dev.formwright.processor.fetch;

import java.time.Duration;

/**
 * Bounds on fetching one source.
 *
 * @param timeout for one attempt, from connecting through every redirect to the last byte
 * @param maxSize of a reply, in bytes
 * @param retries further attempts after the server said that it is busy
 * @param maxRetryWait the longest pause before one of them
 */
public record FetchLimits(Duration timeout, int maxSize, int retries, Duration maxRetryWait) {}
