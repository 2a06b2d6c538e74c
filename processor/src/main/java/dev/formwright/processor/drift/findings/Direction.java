package dev.formwright.processor.drift.findings;

import java.util.Locale;

/** Whom a change affects. */
public enum Direction {
  /** A payload that was valid is now refused. */
  SEND,
  /** A newly valid payload is refused by code built from the baseline. */
  RECEIVE,
  /** A generated type, member or constant goes or changes. */
  SOURCE,
  NONE;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
