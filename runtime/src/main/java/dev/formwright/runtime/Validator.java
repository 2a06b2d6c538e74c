package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;

/**
 * Judges payloads against one schema. Immutable and thread-safe.
 *
 * <p>A payload never causes an exception: one that is malformed or past a limit is invalid. A rule
 * whose operator is missing or throws is the application's fault, and throws {@link
 * dev.formwright.runtime.problem.RuleException}.
 */
public interface Validator {
  /** The verdict alone, which is the quickest way to it. */
  boolean isValid(JsonNode payload, ValidationOptions options);

  default boolean isValid(JsonNode payload) {
    return isValid(payload, ValidationOptions.defaults());
  }

  /** Finds all violations. */
  ValidationResult validate(JsonNode payload, ValidationOptions options);

  default ValidationResult validate(JsonNode payload) {
    return validate(payload, ValidationOptions.defaults());
  }

  /** Parses JSON text and finds all violations. */
  ValidationResult validate(String payload, ValidationOptions options);

  default ValidationResult validate(String payload) {
    return validate(payload, ValidationOptions.defaults());
  }

  /** Parses JSON in UTF-8, UTF-16 or UTF-32 and finds all violations. */
  ValidationResult validate(byte[] payload, ValidationOptions options);

  default ValidationResult validate(byte[] payload) {
    return validate(payload, ValidationOptions.defaults());
  }
}
