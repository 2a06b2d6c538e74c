package dev.formwright.runtime.internal.wording;

/**
 * When something is so, in words.
 *
 * @param test nothing where it is so always, or never
 * @param affirmed whether it is so when the test holds, or unless it does
 */
public record Circumstance(Phrase test, boolean affirmed) {
  static final Circumstance ALWAYS = new Circumstance(Phrase.NONE, true);
  static final Circumstance NEVER = new Circumstance(Phrase.NONE, false);

  public boolean isAlways() {
    return test.isEmpty() && affirmed;
  }

  public boolean isNever() {
    return test.isEmpty() && !affirmed;
  }

  /** Such as "when plan is "custom"" or "unless trial is true". */
  public Phrase phrase() {
    return test.between(affirmed ? "when " : "unless ", "");
  }
}
