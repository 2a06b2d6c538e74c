package dev.formwright.processor.compiler.flow;

import dev.formwright.processor.compiler.verdict.BuildOptions;
import dev.formwright.processor.compiler.verdict.Sketch;
import org.jspecify.annotations.Nullable;

/** What is known of a Java value. */
sealed interface Knowledge {
  static Knowledge nothing() {
    return new Json(Sketch.anything());
  }

  static Knowledge notNull() {
    return new Json(Sketch.anything().present());
  }

  static Knowledge ofNull() {
    return new Json(Sketch.missing());
  }

  /** A primitive, a string, or another immutable value of the JDK, such as a date. */
  record Constant(Object value) implements Knowledge {}

  /** A value by the JSON that a builder makes of it. Java's null is the missing value. */
  record Json(Sketch value) implements Knowledge {}

  record Options(BuildOptions options) implements Knowledge {}

  /** A builder, whose content is in the {@link FlowState}. */
  record Handle(int number) implements Knowledge {}

  /** A local variable before it has a value. Java lets no code read it. */
  record Unassigned() implements Knowledge {}

  default Sketch sketch() {
    if (this instanceof Constant constant) {
      return Constants.sketchOf(constant.value());
    }
    return this instanceof Json json ? json.value() : Sketch.anything();
  }

  /** The value, if this is a constant. */
  default @Nullable Object constant() {
    return this instanceof Constant constant ? constant.value() : null;
  }
}
