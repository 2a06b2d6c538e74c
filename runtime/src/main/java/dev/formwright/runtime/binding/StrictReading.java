package dev.formwright.runtime.binding;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.limit.LimitExceededException;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Reads a payload that has to satisfy its schema, or a part that only has to fit its type. */
final class StrictReading {
  private StrictReading() {}

  static <T> T read(
      JsonNode json, Validator validator, ValidationOptions options, Function<Decoder, T> reader) {
    if (!validator.isValid(json, options)) {
      ValidationResult result = validator.validate(json, options);
      // A schema that was loaded at run time knows all the options that there are.
      if (validator instanceof Schema || !onlyHasNewOptions(result, json, options, reader)) {
        throw new ValidationException(result);
      }
    }
    return read(json, options, reader);
  }

  static <T> T read(JsonNode json, ValidationOptions options, Function<Decoder, T> reader) {
    return Refusals.withinLimits(() -> reader.apply(new Decoder(json, options, null)));
  }

  /** Whether each violation is about an option that an open type took, not knowing it. */
  private static boolean onlyHasNewOptions(
      ValidationResult result,
      JsonNode json,
      ValidationOptions options,
      Function<Decoder, ?> reader) {
    Set<String> refused = new HashSet<>();
    for (Violation violation : result.violations()) {
      if (!List.of("enum", "oneOf", "anyOf").contains(violation.keyword())) {
        return false;
      }
      refused.add(violation.pointer());
    }
    Set<String> taken = new HashSet<>();
    Decoder trial = new Decoder(json, options, null);
    trial.newOptions = taken;
    try {
      var unused = reader.apply(trial);
    } catch (Misfit | LimitExceededException | StackOverflowError unreadable) {
      return false;
    }
    return !refused.isEmpty() && taken.containsAll(refused);
  }
}
