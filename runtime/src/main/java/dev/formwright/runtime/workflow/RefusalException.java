package dev.formwright.runtime.workflow;

import dev.formwright.runtime.ValidationException;
import java.util.Collection;
import java.util.List;

/** An event cannot be fired, or a position cannot be used. The position is as it was. */
public final class RefusalException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  /** Why. Those about an event are in the order in which they are checked. */
  public enum Reason {
    /** The stored text is no position, or is of a later version. */
    UNREADABLE_POSITION,
    UNKNOWN_WORKFLOW,
    UNKNOWN_STATE,
    /** No transition has the event, at this state and sequence. */
    NOT_POSSIBLE,
    MISSING_ROLE,
    SAME_STATE,
    /** The cause is a {@link ValidationException}. */
    INVALID_PAYLOAD,
    MISSING_GUARD,
    CONDITION_NOT_MET,
    /** Transitions that lead to different positions are allowed at once. */
    AMBIGUOUS,
    MISSING_PARAMETERS,
    MISSING_HOOK,
    /** The cause is what the hook threw. */
    HOOK_FAILED
  }

  private final Reason reason;
  private final String[] missing;

  RefusalException(Reason reason, String message, Collection<?> missing) {
    super(missing.isEmpty() ? message + "." : message + " " + missing + ".");
    this.reason = reason;
    this.missing = new String[missing.size()];
    int index = 0;
    for (Object name : missing) {
      this.missing[index++] = name.toString();
    }
  }

  RefusalException(Reason reason, String message) {
    this(reason, message, List.of());
  }

  RefusalException(Reason reason, String message, RuntimeException cause) {
    super(message + ": " + cause.getMessage(), cause);
    this.reason = reason;
    this.missing = new String[0];
  }

  public Reason reason() {
    return reason;
  }

  /** For a {@code MISSING_} reason: the roles that would do, or the guards, parameters or hook. */
  public List<String> missing() {
    return List.of(missing);
  }
}
