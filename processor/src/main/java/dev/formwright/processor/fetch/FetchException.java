package dev.formwright.processor.fetch;

/** Why one source failed. It has no cause, since the messages of causes may quote secrets. */
public final class FetchException extends Exception {
  private static final long serialVersionUID = 1L;

  public FetchException(String message) {
    super(message);
  }

  /** With what the server said, unless that is empty. */
  static FetchException quoting(String message, String excerpt) {
    return new FetchException(
        excerpt.isEmpty() ? message : message + " The server said: " + excerpt);
  }
}
