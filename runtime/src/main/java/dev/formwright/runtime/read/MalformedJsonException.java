package dev.formwright.runtime.read;

/**
 * A payload is not JSON. The message gives cause and position, and none of the payload's values.
 */
public final class MalformedJsonException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final int line;
  private final int column;

  MalformedJsonException(Fault fault) {
    super(
        "Malformed JSON at line " + fault.line + ", column " + fault.column + ": " + fault.reason);
    this.line = fault.line;
    this.column = fault.column;
  }

  /** Counted from 1. */
  public int line() {
    return line;
  }

  /** Counted from 1, in characters. */
  public int column() {
    return column;
  }
}
