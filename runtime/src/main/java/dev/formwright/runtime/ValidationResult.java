package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.InternalApi;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.ResourceBundle;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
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
  @InternalApi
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

  /**
   * Reads the body with which Remote's API refuses a payload, or one from {@link #errorBody()}.
   * Each message becomes a violation with the keyword {@code validationApi}.
   *
   * <p>The result is never valid. A body without a message, or one that is not JSON, gives one
   * violation that says so, with the keyword {@code syntax}.
   */
  public static ValidationResult fromErrorBody(JsonNode body) {
    return ErrorBodyReader.read(Objects.requireNonNull(body, "body"));
  }

  /** Like {@link #fromErrorBody(JsonNode)}, for text. */
  public static ValidationResult fromErrorBody(String body) {
    Objects.requireNonNull(body, "body");
    return ErrorBodyReader.read(() -> Payloads.parse(body, ValidationOptions.defaults()));
  }

  /** Like {@link #fromErrorBody(JsonNode)}, for bytes. */
  public static ValidationResult fromErrorBody(byte[] body) {
    Objects.requireNonNull(body, "body");
    return ErrorBodyReader.read(() -> Payloads.parse(body, ValidationOptions.defaults()));
  }

  static ValidationResult refusal(Fault fault, String cause) {
    return of(List.of(new Failure(List.of(), fault, "#", cause, null)));
  }

  /** For the reading of records: the result that has just some of these violations. */
  @InternalApi
  public ValidationResult only(Predicate<Violation> wanted) {
    return new ValidationResult(Arrays.stream(violations).filter(wanted).toArray(Violation[]::new));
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

  /**
   * All messages in the shape of a 422 reply of Remote's API: <code>
   * {"errors": {"salary": ["message"], "address": {"city": ["message"]}}}</code>. An object's own
   * messages are under {@code ""}.
   */
  public JsonNode errorBody() {
    return wordedBody(null);
  }

  /** The error body, each message as {@link Violation#message(ResourceBundle)} words it. */
  public JsonNode errorBody(ResourceBundle bundle) {
    return wordedBody(Objects.requireNonNull(bundle, "bundle"));
  }

  /** The error body, each message as {@link Violation#message(String, Locale)} words it. */
  public JsonNode errorBody(String bundleName, Locale locale) {
    return wordedBody(Violation.bundle(bundleName, locale));
  }

  private JsonNode worded(@Nullable ResourceBundle bundle) {
    return messages(bundle, UnaryOperator.identity()).toRootJson();
  }

  private JsonNode wordedBody(@Nullable ResourceBundle bundle) {
    // The empty name is taken, so a property of that name counts as the object that holds it.
    return messages(bundle, path -> path.stream().filter(step -> !step.equals("")).toList())
        .toErrorBody();
  }

  private FormErrors messages(
      @Nullable ResourceBundle bundle, UnaryOperator<List<Object>> placing) {
    FormErrors errors = new FormErrors();
    for (Violation violation : violations) {
      errors.add(
          placing.apply(violation.failure().path()),
          bundle == null ? violation.message() : violation.message(bundle));
    }
    return errors;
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
