package dev.formwright.runtime;

import java.util.Objects;

/** A record cannot be built or read, because its JSON is invalid. */
public final class ValidationException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final ValidationResult result;

  public ValidationException(ValidationResult result) {
    this.result = Objects.requireNonNull(result, "result");
  }

  /** All violations. */
  public ValidationResult result() {
    return result;
  }

  @Override
  public String getMessage() {
    int count = result.violations().size();
    StringBuilder text = new StringBuilder(count == 1 ? "1 violation:" : count + " violations:");
    for (Violation violation : result.violations()) {
      text.append("\n  ").append(violation.explanation().replace("\n", "\n  "));
    }
    return text.toString();
  }
}
