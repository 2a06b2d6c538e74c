package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Context;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.check.Report;
import dev.formwright.runtime.internal.InternalApi;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.Locale;
import java.util.Objects;

/** What generated validators and {@link Schema} share. Applications use {@link Validator}. */
@InternalApi
public abstract class AbstractValidator implements Validator {
  private static final String TOO_DEEP =
      "The payload is nested too deeply for this thread's stack.";

  /** Rises whenever generated code starts to need something that older runtimes lack. */
  @InternalApi public static final int LEVEL = 2;

  /** The first release with this {@link #LEVEL}. */
  @InternalApi public static final String LEVEL_SINCE = "0.1.0";

  protected AbstractValidator() {}

  /** For generated code: throws a {@link LinkageError} if this runtime is below the level. */
  @InternalApi
  public static void requireRuntime(int level, String since) {
    if (level > LEVEL) {
      String version = AbstractValidator.class.getPackage().getImplementationVersion();
      throw new LinkageError(
          String.format(
              Locale.ROOT,
              "The generated code needs formwright-runtime %s or later (level %d), but runs on %s (level %d). Give formwright-runtime the version of the plugin or processor that generated it.",
              since,
              level,
              version == null ? LEVEL_SINCE : version,
              LEVEL));
    }
  }

  /** Runs the root's checks. Returns false if the context stopped them. */
  @InternalApi
  protected abstract boolean check(JsonNode payload, Context context);

  @Override
  public final boolean isValid(JsonNode payload, ValidationOptions options) {
    Objects.requireNonNull(payload, "payload");
    Objects.requireNonNull(options, "options");
    try {
      return !payload.isMissingNode() && check(payload, options.context());
    } catch (LimitExceededException | StackOverflowError refused) {
      return false;
    }
  }

  @Override
  public final ValidationResult validate(JsonNode payload, ValidationOptions options) {
    Objects.requireNonNull(payload, "payload");
    Objects.requireNonNull(options, "options");
    if (payload.isMissingNode()) {
      return ValidationResult.refusal(Fault.SYNTAX, "The payload is empty.");
    }
    Report report = new Report(options.limits());
    try {
      check(payload, options.context().reportingTo(report));
    } catch (LimitExceededException exceeded) {
      report.abort(Fault.LIMIT, String.valueOf(exceeded.getMessage()));
    } catch (StackOverflowError tooDeep) {
      // Trees that were not read by us, or a raised nesting limit, can outgrow the stack.
      report.abort(Fault.LIMIT, TOO_DEEP);
    }
    return ValidationResult.of(report.failures());
  }

  @Override
  public final ValidationResult validate(String payload, ValidationOptions options) {
    try {
      return validate(Payloads.parse(payload, options), options);
    } catch (ValidationException unreadable) {
      return unreadable.result();
    }
  }

  @Override
  public final ValidationResult validate(byte[] payload, ValidationOptions options) {
    try {
      return validate(Payloads.parse(payload, options), options);
    } catch (ValidationException unreadable) {
      return unreadable.result();
    }
  }
}
