package dev.formwright.processor.conforms;

/** Types that the compiler under test sees only as class files. */
public final class Library {
  private Library() {}

  /** A superclass. */
  public static class Aged {
    public String age;
  }

  /** Its constructor's arguments are not to be seen. */
  public enum Size {
    SMALL;

    @com.fasterxml.jackson.annotation.JsonValue
    public String code() {
      return "s";
    }
  }
}
