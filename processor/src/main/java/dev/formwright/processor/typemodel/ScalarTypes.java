package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.outline.Kinds;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.Values;
import dev.formwright.runtime.format.Format;

/** Chooses the JDK type for values of one scalar kind. */
final class ScalarTypes {
  private ScalarTypes() {}

  static JavaType.Plain of(Outline outline, TypeOptions options) {
    Kinds typed = outline.typed().withoutNull();
    Values values = outline.values();
    if (typed.isEmpty()) {
      return JavaType.Plain.NULL;
    } else if (typed.equals(Kinds.BOOLEAN)) {
      return JavaType.Plain.BOOLEAN;
    } else if (typed.equals(Kinds.INTEGER)) {
      if (values.int32() && !options.bigIntegers()) {
        return JavaType.Plain.INT;
      }
      return options.bigIntegers() || values.pastLong()
          ? JavaType.Plain.BIG_INTEGER
          : JavaType.Plain.LONG;
    } else if (typed.isWithin(Kinds.NUMBER)) {
      return JavaType.Plain.DECIMAL;
    } else if (values.format() == Format.DATE) {
      return JavaType.Plain.DATE;
    } else if (values.format() == Format.DATE_TIME && !options.dateTimesAsText()) {
      return JavaType.Plain.DATE_TIME;
    }
    // A UUID forgets the case of its letters.
    return values.format() == Format.UUID && values.lowerCase()
        ? JavaType.Plain.UUID
        : JavaType.Plain.STRING;
  }
}
