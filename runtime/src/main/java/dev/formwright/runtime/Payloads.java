package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.parsing.MalformedJsonException;
import dev.formwright.runtime.internal.parsing.PayloadReader;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.Objects;

/** Parses payloads as validators do: strictly, within limits, and with exact numbers. */
public final class Payloads {
  private Payloads() {}

  /** Throws {@link ValidationException} if the text is not JSON or is past a limit. */
  public static JsonNode parse(String payload, ValidationOptions options) {
    Objects.requireNonNull(payload, "payload");
    Objects.requireNonNull(options, "options");
    try {
      return PayloadReader.read(payload, options.limits());
    } catch (MalformedJsonException | LimitExceededException cause) {
      throw refusal(cause);
    }
  }

  /** Throws {@link ValidationException} if the bytes are not JSON or are past a limit. */
  public static JsonNode parse(byte[] payload, ValidationOptions options) {
    Objects.requireNonNull(payload, "payload");
    Objects.requireNonNull(options, "options");
    try {
      return PayloadReader.read(payload, options.limits());
    } catch (MalformedJsonException | LimitExceededException cause) {
      throw refusal(cause);
    }
  }

  private static ValidationException refusal(RuntimeException cause) {
    Fault fault = cause instanceof LimitExceededException ? Fault.LIMIT : Fault.SYNTAX;
    return new ValidationException(
        ValidationResult.refusal(fault, String.valueOf(cause.getMessage())));
  }
}
