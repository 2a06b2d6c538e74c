package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.check.Fault;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads a payload that may break its schema, and says why where even that fails. */
final class TolerantReading {
  private static final String NO_PLACE =
      "The generated Java type has no place for this value. Generate with tolerantTypes=true.";

  private TolerantReading() {}

  static <T> T read(
      JsonNode json, Validator validator, ValidationOptions options, Function<Decoder, T> reader) {
    ValidationResult result = validator.validate(json, options);
    return Refusals.withinLimits(
        () -> {
          T value = result.isValid() ? strictly(json, options, reader) : null;
          return value == null ? despite(result, json, options, reader) : value;
        });
  }

  /** Valid JSON gives the same record as ever, unless the Java type is too narrow for it. */
  private static <T> @Nullable T strictly(
      JsonNode json, ValidationOptions options, Function<Decoder, T> reader) {
    try {
      return reader.apply(new Decoder(json, options, null));
    } catch (Misfit tooNarrow) {
      return null;
    }
  }

  private static <T> T despite(
      ValidationResult result,
      JsonNode json,
      ValidationOptions options,
      Function<Decoder, T> reader) {
    T value;
    try {
      value = reader.apply(new Decoder(json, options, new Tolerance()));
    } catch (Misfit misfit) {
      throw refusal(misfit, result);
    }
    // A type does not know of every requirement, such as one under a condition.
    ValidationResult absent = result.only(TolerantReading::isAbsence);
    if (!absent.isValid()) {
      throw new ValidationException(absent);
    }
    return value;
  }

  /** Leaves out the violations that would have been tolerated, which could bury the cause. */
  private static ValidationException refusal(Misfit misfit, ValidationResult result) {
    if (misfit.lacksPlace && misfit.otherKind) {
      return Refusals.of(misfit.failure.path(), Fault.JAVA_TYPE, NO_PLACE);
    }
    String pointer = misfit.failure.pointer();
    return result.only(each -> explains(each, pointer)).isValid()
        ? Refusals.of(List.of(misfit.failure))
        : new ValidationException(result.only(each -> isAbsence(each) || explains(each, pointer)));
  }

  private static boolean isAbsence(Violation violation) {
    return violation.keyword().equals(Fault.REQUIRED.keyword());
  }

  private static boolean explains(Violation violation, String pointer) {
    return pointer.equals(violation.pointer())
        || (pointer.startsWith(violation.pointer() + "/") && !violation.causes().isEmpty());
  }
}
