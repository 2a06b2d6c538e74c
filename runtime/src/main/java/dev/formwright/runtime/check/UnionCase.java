package dev.formwright.runtime.check;

/**
 * One case of an {@code anyOf} or {@code oneOf}, as far as explaining a failure needs it.
 *
 * @param names the properties that set this case apart from the others, with spaces between them
 */
public record UnionCase(Check check, String names) {
  public static UnionCase of(Check check) {
    return new UnionCase(check, "");
  }

  public static UnionCase of(Check check, String names) {
    return new UnionCase(check, names);
  }

  boolean declares(String name) {
    return !name.isEmpty() && (" " + names + " ").contains(" " + name + " ");
  }
}
