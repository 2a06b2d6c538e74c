package dev.formwright.runtime.internal.parsing;

/** A reason why a text cannot be read. Each reader turns it into its own public exception. */
final class ReadFailure extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final String id;
  final String reason;
  final int line;
  final int column;

  ReadFailure(String id, String reason, int line, int column) {
    super(reason, null, false, false);
    this.id = id;
    this.reason = reason;
    this.line = line;
    this.column = column;
  }
}
