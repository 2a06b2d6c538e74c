package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Reads the body with which Remote's API refuses a payload. */
final class ErrorBodyReader {
  private final List<Failure> failures = new ArrayList<>();

  private ErrorBodyReader() {}

  /** The result is never valid, since the body stands for a refusal. */
  static ValidationResult read(JsonNode body) {
    ErrorBodyReader reader = new ErrorBodyReader();
    try {
      reader.read(body.path("errors"), List.of(), 0);
      // Beside errors for fields, the message is only a heading such as "Validation failed".
      if (reader.failures.isEmpty()) {
        reader.read(body.path("message"), List.of(), 0);
      }
    } catch (LimitExceededException tooDeep) {
      return unreadable(Fault.LIMIT, String.valueOf(tooDeep.getMessage()));
    }
    return reader.failures.isEmpty()
        ? unreadable(Fault.SYNTAX, "It has no message under \"errors\" or \"message\".")
        : ValidationResult.of(reader.failures);
  }

  static ValidationResult read(Supplier<JsonNode> parsing) {
    try {
      return read(parsing.get());
    } catch (ValidationException notJson) {
      Failure cause = notJson.result().violations().get(0).failure();
      return unreadable(cause.fault(), cause.message());
    }
  }

  private static ValidationResult unreadable(Fault fault, String cause) {
    return ValidationResult.refusal(fault, "The error body cannot be read. " + cause);
  }

  private void read(JsonNode errors, List<Object> path, int depth) {
    Limits.defaults().check(Limit.NESTING, depth);
    if (isCodedError(errors)) {
      add(below(path, errors.path("param").asText("")), errors.path("message").textValue());
    } else if (errors.isObject()) {
      errors
          .properties()
          .forEach(member -> read(member.getValue(), below(path, member.getKey()), depth + 1));
    } else if (errors.isArray()) {
      for (int index = 0; index < errors.size(); index++) {
        JsonNode entry = errors.get(index);
        boolean ofItem = entry.isContainerNode() && !isCodedError(entry);
        read(entry, ofItem ? below(path, index) : path, depth + 1);
      }
    } else if (!errors.isNull() && !errors.isMissingNode()) {
      add(path, errors.textValue());
    }
  }

  /** Fields named "code" and "message" differ from this, as they have lists of messages. */
  private static boolean isCodedError(JsonNode value) {
    return value.path("message").isTextual() && value.path("code").isValueNode();
  }

  /** The empty name holds an object's own messages. */
  private static List<Object> below(List<Object> path, Object step) {
    return step.equals("") ? path : Stream.concat(path.stream(), Stream.of(step)).toList();
  }

  private void add(List<Object> path, @Nullable String message) {
    failures.add(new Failure(path, Fault.REMOTE, "#", "", message));
  }
}
