package dev.formwright.runtime.limit;

/** A ceiling that keeps oversized input from exhausting time, memory or the stack. */
public enum Limit {
  /** Bytes or characters in one document. */
  SIZE("size", 16 * 1024 * 1024),
  /**
   * JSON values in one document. In a source file each counts 3 times or more, for its location.
   */
  VALUES("values", 1_000_000),
  /** Arrays and objects inside one another. */
  NESTING("nesting", 256),
  /** Characters in one number. */
  NUMBER_LENGTH("numberLength", 1_000),
  /** Magnitude of one number's decimal exponent. */
  NUMBER_EXPONENT("numberExponent", 10_000),
  /** Subschemas in one schema, once references and branches are resolved. */
  SUBSCHEMAS("subschemas", 100_000),
  /** Operations, and characters and list items produced, in one run of one rule. */
  RULE_STEPS("ruleSteps", 1_000_000),
  /** Steps in matching one pattern against one string. */
  PATTERN_STEPS("patternSteps", 100_000_000),
  /** Violations collected for one payload. */
  VIOLATIONS("violations", 1_000);

  private final String key;
  private final int defaultValue;

  Limit(String key, int defaultValue) {
    this.key = key;
    this.defaultValue = defaultValue;
  }

  /** The name of this limit in build configuration and in messages. */
  public String key() {
    return key;
  }

  public int defaultValue() {
    return defaultValue;
  }
}
