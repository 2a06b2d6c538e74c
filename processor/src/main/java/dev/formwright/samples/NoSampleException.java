package dev.formwright.samples;

/** The search found no valid payload. There may be none, or it may need more steering. */
public final class NoSampleException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  NoSampleException(String message) {
    super(message);
  }
}
