package dev.formwright.processor.typemodel;

import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;

/** The sort of Java type that an outline calls for, alternatives aside. */
enum Sort {
  ANY,
  SCALAR,
  OPTIONS,
  RECORD,
  MAP,
  TUPLE,
  LIST,
  UNION;

  static Sort of(Outline outline) {
    Kinds typed = outline.typed().withoutNull();
    if (outline.typed().isEmpty()) {
      return ANY;
    } else if (OptionTypes.suit(outline)) {
      return OPTIONS;
    } else if (typed.isMixed()) {
      return UNION;
    } else if (typed.equals(Kinds.OBJECT)) {
      return outline.object().properties().isEmpty() ? MAP : RECORD;
    } else if (typed.equals(Kinds.ARRAY)) {
      return outline.array().prefix().isEmpty() ? LIST : TUPLE;
    }
    return SCALAR;
  }

  boolean isDeclared() {
    return this == OPTIONS || this == RECORD || this == TUPLE || this == UNION;
  }
}
