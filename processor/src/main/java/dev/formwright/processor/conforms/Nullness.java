package dev.formwright.processor.conforms;

import javax.lang.model.element.Element;

/** What a Java declaration says of null and of a missing value. */
enum Nullness {
  NEVER_NULL,
  /** A reference without any annotation, which fits whatever the schema says. */
  UNSPECIFIED,
  NULLABLE,
  /** Tells absent from null. */
  THREE_STATES;

  private static final String JSPECIFY = "org.jspecify.annotations.";

  /** What annotations say. Libraries differ in their packages, but hardly in their names. */
  static Nullness statedBy(Marks marks) {
    if (marks.hasAny(name -> name.matches(".*\\b(Nullable|NullableDecl|CheckForNull)"))) {
      return NULLABLE;
    }
    return marks.hasAny(name -> name.matches(".*\\b(NonNull|Nonnull|NotNull|NotBlank|NotEmpty)"))
        ? NEVER_NULL
        : UNSPECIFIED;
  }

  /** Whether JSpecify makes types without an annotation non-null here. */
  static boolean isMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      Marks marks = Marks.on(scope);
      boolean marked = marks.hasAny((JSPECIFY + "NullMarked")::equals);
      if (marked || marks.hasAny((JSPECIFY + "NullUnmarked")::equals)) {
        return marked;
      }
    }
    return false;
  }

  Nullness orElse(Nullness other) {
    return this == UNSPECIFIED ? other : this;
  }
}
