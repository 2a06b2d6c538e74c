package dev.formwright.benchmark;

import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/**
 * What a run measures, and how thoroughly.
 *
 * @param schemas names of schemas or groups; none means all
 * @param profiler the name and options of a JMH profiler, or empty
 */
record Selection(Set<Row> rows, List<String> schemas, boolean quick, String profiler) {
  static Selection fromProperties() {
    List<Row> rows = list("benchmark.rows").stream().map(Row::of).toList();
    String quick = System.getProperty("benchmark.quick", "false");
    return new Selection(
        rows.isEmpty() ? EnumSet.allOf(Row.class) : EnumSet.copyOf(rows),
        list("benchmark.schemas"),
        quick.isEmpty() || Boolean.parseBoolean(quick),
        System.getProperty("benchmark.profiler", ""));
  }

  private static List<String> list(String property) {
    return Stream.of(System.getProperty(property, "").split(",", -1))
        .map(String::strip)
        .filter(name -> !name.isEmpty())
        .toList();
  }

  boolean hasAny(Row... some) {
    return Stream.of(some).anyMatch(rows::contains);
  }

  boolean isComplete() {
    return rows.size() == Row.values().length && schemas.isEmpty() && !quick && profiler.isEmpty();
  }

  List<Source> choose(List<Source> all) {
    for (String name : schemas) {
      if (all.stream().noneMatch(source -> source.subject().isCalled(name))) {
        throw new BenchmarkException(
            "There is no schema or group '%s'. The schemas are %s."
                .formatted(name, all.stream().map(source -> source.subject().name()).toList()));
      }
    }
    return all.stream()
        .filter(
            source -> schemas.isEmpty() || schemas.stream().anyMatch(source.subject()::isCalled))
        .toList();
  }

  /** How often each side of a comparison between processes runs. */
  int runs(int thorough) {
    return quick ? 1 : thorough;
  }

  int forks() {
    return profiler.isEmpty() ? runs(2) : 1;
  }

  int forksForOneRatio() {
    return profiler.isEmpty() ? runs(8) : 1;
  }

  int longestWarmUpMillis() {
    return quick ? 1000 : 4000;
  }

  /** Long under a profiler, which needs samples. */
  int iterationMillis() {
    return profiler.isEmpty() ? 40 : 1000;
  }
}
