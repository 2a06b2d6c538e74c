package dev.formwright.runtime.internal.loading.diagnosis;

import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Gathers the problems of a run, so that all are reported at once and each only once. */
public final class Problems {
  private static final Comparator<Problem> BY_POSITION =
      Comparator.comparing((Problem problem) -> problem.location().file())
          .thenComparingInt(problem -> problem.location().line())
          .thenComparingInt(problem -> problem.location().column());

  private final Set<String> allowedIds;
  private final Runnable onError;
  private final Set<Problem> found = new LinkedHashSet<>();

  /** Starts a collection in which errors with the given ids count as warnings. */
  public Problems(Set<String> allowedIds) {
    this(allowedIds, () -> {});
  }

  /** A collection that also tells of each error as it is added, even of one that it has. */
  public Problems(Set<String> allowedIds, Runnable onError) {
    this.allowedIds = allowedIds;
    this.onError = onError;
  }

  public void add(Problem problem) {
    addFatal(allows(problem) ? problem.withSeverity(Severity.WARNING) : problem);
  }

  /** Whether this is an error that counts as a warning. */
  public boolean allows(Problem problem) {
    return problem.isError() && allowedIds.contains(problem.id());
  }

  /** Adds an error that cannot be allowed, because there is nothing to go on with. */
  public void addFatal(Problem problem) {
    found.add(problem);
    if (problem.isError()) {
      onError.run();
    }
  }

  public boolean hasErrors() {
    return found.stream().anyMatch(Problem::isError);
  }

  /** The problems in the order of their positions. */
  public List<Problem> toList() {
    return found.stream().sorted(BY_POSITION).toList();
  }
}
