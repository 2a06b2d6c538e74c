package dev.formwright.benchmark;

/** A kind of schema, with the settings that all engines get for it. */
enum Group {
  FORMS("forms"),
  REAL_WORLD("real-world"),
  SCALING("scaling");

  private final String id;

  Group(String id) {
    this.id = id;
  }

  String id() {
    return id;
  }

  boolean assertsFormats() {
    return this != REAL_WORLD;
  }
}
