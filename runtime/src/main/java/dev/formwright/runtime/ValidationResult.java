package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import org.jspecify.annotations.Nullable;

/** The violations of one payload. Immutable. */
public final class ValidationResult implements Serializable {
  private static final long serialVersionUID = 1L;
  private static final ValidationResult VALID = new ValidationResult(new Violation[0]);

  private final Violation[] violations;

  private ValidationResult(Violation[] violations) {
    this.violations = violations;
  }

  /** For generated code: the result that has these failures. */
  public static ValidationResult of(List<Failure> failures) {
    if (failures.isEmpty()) {
      return VALID;
    }
    Violation[] violations = new Violation[failures.size()];
    for (int i = 0; i < violations.length; i++) {
      violations[i] = new Violation(failures.get(i));
    }
    return new ValidationResult(violations);
  }

  static ValidationResult refusal(Fault fault, String cause) {
    return of(List.of(new Failure(List.of(), fault, "#", cause, null)));
  }

  public boolean isValid() {
    return violations.length == 0;
  }

  public List<Violation> violations() {
    return List.of(violations);
  }

  /**
   * The messages in the shape that a browser form shows: nested like the payload, with each field's
   * last message, and the root's own under {@code ""}. An empty object for a valid payload.
   */
  public JsonNode formErrors() {
    return worded(null);
  }

  /** The form errors, each as {@link Violation#message(ResourceBundle)} words it. */
  public JsonNode formErrors(ResourceBundle bundle) {
    return worded(Objects.requireNonNull(bundle, "bundle"));
  }

  /** The form errors, each as {@link Violation#message(String, Locale)} words it. */
  public JsonNode formErrors(String bundleName, Locale locale) {
    return worded(Violation.bundle(bundleName, locale));
  }

  private JsonNode worded(@Nullable ResourceBundle bundle) {
    FormErrors errors = new FormErrors();
    for (Violation violation : violations) {
      errors.add(
          violation.failure().path(),
          bundle == null ? violation.message() : violation.message(bundle));
    }
    return errors.toRootJson();
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof ValidationResult result && Arrays.equals(violations, result.violations);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(violations);
  }

  @Override
  public String toString() {
    return isValid() ? "valid" : Arrays.toString(violations);
  }
}
