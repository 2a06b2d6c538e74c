package dev.formwright.benchmark;

/** A failure whose message tells the whole cause. */
final class BenchmarkException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  BenchmarkException(String message) {
    super(message);
  }

  /** Why a peer failed, short enough for one line of the report. */
  static String reason(Throwable failure) {
    String text = failure instanceof BenchmarkException ? failure.getMessage() : failure.toString();
    String line = text.lines().findFirst().orElse("");
    return line.length() > 200 ? line.substring(0, 200) + "…" : line;
  }
}
