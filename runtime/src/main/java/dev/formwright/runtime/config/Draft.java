package dev.formwright.runtime.config;

/** A version of JSON Schema. Constants are in the order of publication. */
public enum Draft {
  DRAFT_4("4"),
  DRAFT_6("6"),
  DRAFT_7("7"),
  DRAFT_2019_09("2019-09"),
  DRAFT_2020_12("2020-12");

  private final String label;

  Draft(String label) {
    this.label = label;
  }

  /** The name in build configuration, such as {@code 7} or {@code 2020-12}. */
  public String label() {
    return label;
  }

  public boolean isAtLeast(Draft other) {
    return compareTo(other) >= 0;
  }
}
