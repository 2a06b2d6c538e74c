package dev.formwright.processor.goals;

/** Numbers of things in messages. */
final class Counts {
  private Counts() {}

  static String of(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
