package dev.formwright.processor.compiler.flow;

import dev.formwright.processor.compiler.catalog.GeneratedType;
import dev.formwright.processor.compiler.verdict.Sketch;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * What a builder holds at one point of a method.
 *
 * @param paths its content, for each way in which the code can get there
 * @param shared whether code that is out of sight may have the builder, and change it
 */
record BuilderState(GeneratedType type, List<Sketch.Fields> paths, boolean shared) {
  private static final int MOST_PATHS = 16;

  BuilderState edited(UnaryOperator<Sketch.Fields> edit) {
    return new BuilderState(type, paths.stream().map(edit).toList(), shared);
  }

  BuilderState forgotten() {
    return new BuilderState(type, List.of(Sketch.Fields.UNKNOWN), shared);
  }

  BuilderState asShared() {
    return new BuilderState(type, paths, true);
  }

  /** What all paths have in common. */
  Sketch.Fields merged() {
    return paths.stream().reduce(Sketch.Fields::orFields).orElseThrow();
  }

  /** This or the other. Unless paths are to be kept apart, they are merged. */
  BuilderState or(BuilderState other, boolean apart) {
    if (equals(other)) {
      return this;
    }
    BuilderState either =
        new BuilderState(
            type,
            Stream.concat(paths.stream(), other.paths.stream()).distinct().toList(),
            shared || other.shared);
    return apart && either.paths.size() <= MOST_PATHS
        ? either
        : new BuilderState(type, List.of(either.merged()), either.shared);
  }
}
