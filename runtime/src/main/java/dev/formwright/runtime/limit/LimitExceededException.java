package dev.formwright.runtime.limit;

/**
 * Work stopped at a {@link Limit}. Validators turn this into a violation, builds into a problem.
 */
public final class LimitExceededException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Limit limit;

  public LimitExceededException(Limit limit, int value) {
    super("The limit \"" + limit.key() + "\" of " + value + " is exceeded.");
    this.limit = limit;
  }

  public Limit limit() {
    return limit;
  }
}
