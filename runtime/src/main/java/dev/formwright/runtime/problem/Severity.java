package dev.formwright.runtime.problem;

/** Whether a problem stops the build. */
public enum Severity {
  ERROR,
  WARNING,
  INFO
}
