package dev.formwright.runtime.problem;

import java.util.List;
import java.util.stream.Collectors;

/** A schema cannot be used. Carries every problem that was found, warnings included. */
public final class SchemaException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final Problem[] problems;

  public SchemaException(List<Problem> problems) {
    super(problems.stream().map(Problem::toString).collect(Collectors.joining("\n")));
    this.problems = problems.toArray(new Problem[0]);
  }

  public SchemaException(Problem problem) {
    this(List.of(problem));
  }

  public List<Problem> problems() {
    return List.of(problems);
  }
}
