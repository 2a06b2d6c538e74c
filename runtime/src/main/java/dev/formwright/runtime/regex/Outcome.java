package dev.formwright.runtime.regex;

/** How one attempt at a search ended. */
enum Outcome {
  FOUND,
  ABSENT,
  /** The attempt ran out of steps or memory. */
  UNDECIDED
}
