package dev.formwright.processor.goals;

import dev.formwright.processor.input.settings.ConfigurationException;

/**
 * A goal ran and found something wrong, which it has logged. One that cannot run as it is set up
 * throws {@link ConfigurationException}.
 */
public final class GoalFailure extends Exception {
  private static final long serialVersionUID = 1L;

  GoalFailure(String message) {
    super(message);
  }
}
