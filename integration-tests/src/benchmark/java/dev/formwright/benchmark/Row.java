package dev.formwright.benchmark;

import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** The parts of the suite that {@code benchmark.rows} selects. */
enum Row {
  IS_VALID,
  AJV,
  INVALID,
  READ,
  WRITE,
  EVALUATED,
  FIRST,
  ALLOCATION,
  BUILD,
  COMPILER_PLUGIN,
  SCALING,
  FORM_STATE;

  String id() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  static Row of(String id) {
    List<String> ids = Stream.of(values()).map(Row::id).toList();
    if (!ids.contains(id)) {
      throw new BenchmarkException("There is no row '" + id + "'. The rows are " + ids + ".");
    }
    return values()[ids.indexOf(id)];
  }
}
