package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.problem.Problem;
import java.util.List;
import java.util.stream.Stream;

/**
 * The schemas of a run with their Java types.
 *
 * @param typeProblems those of working out the types
 */
public record TypedSchemas(LoadedSchemas loaded, TypeModel types, List<Problem> typeProblems) {
  /** The problems of loading, then those of the types. */
  public List<Problem> problems() {
    return Stream.concat(loaded.problems().stream(), typeProblems.stream()).toList();
  }
}
