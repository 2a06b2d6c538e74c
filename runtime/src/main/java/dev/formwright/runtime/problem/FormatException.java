package dev.formwright.runtime.problem;

import org.jspecify.annotations.Nullable;

/** A schema uses a format of the application that is missing or that throws. */
public final class FormatException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final String format;

  /** The outcome ends the sentence that names the format. */
  public FormatException(String format, String outcome, @Nullable Throwable cause) {
    super("The format \"" + format + "\" " + outcome, cause);
    this.format = format;
  }

  /** The name of the format. */
  public String format() {
    return format;
  }
}
