package dev.formwright.runtime.internal.parsing;

/**
 * A payload is not JSON. The message gives cause and position, and none of the payload's values.
 */
public final class MalformedJsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MalformedJsonException(ReadFailure fault) {
    super(
        "Malformed JSON at line " + fault.line + ", column " + fault.column + ": " + fault.reason);
  }
}
