package dev.formwright.processor.drift.findings;

import java.util.Locale;

/** How sure it is that a change breaks something, the surest first. */
public enum Impact {
  BREAKING,
  /** Neither proved safe nor shown to break. */
  REVIEW,
  INFO;

  public String key() {
    return name().toLowerCase(Locale.ROOT);
  }
}
