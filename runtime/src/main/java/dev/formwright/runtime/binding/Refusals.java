package dev.formwright.runtime.binding;

import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.List;
import java.util.function.Supplier;

/** Turns what stops a reading into the exception that callers expect. */
final class Refusals {
  private Refusals() {}

  static <T> T withinLimits(Supplier<T> reading) {
    try {
      return reading.get();
    } catch (Misfit misfit) {
      throw of(List.of(misfit.failure));
    } catch (LimitExceededException exceeded) {
      throw of(List.of(), Fault.LIMIT, String.valueOf(exceeded.getMessage()));
    } catch (StackOverflowError pastARaisedLimit) {
      throw tooDeep();
    }
  }

  static ValidationException tooDeep() {
    return of(List.of(), Fault.LIMIT, "The value is nested too deeply for this thread's stack.");
  }

  static ValidationException of(List<Object> path, Fault fault, String message) {
    return of(List.of(new Failure(path, fault, "#", message, null)));
  }

  static ValidationException of(List<Failure> failures) {
    return new ValidationException(ValidationResult.of(failures));
  }
}
