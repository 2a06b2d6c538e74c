package dev.formwright.benchmark;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;

/**
 * A line of the report: Formwright's times and a peer's, schema by schema.
 *
 * @param target the least geometric mean of the peer's time over ours
 * @param floor the least such ratio for any one schema, or 0
 */
record Comparison(String work, String peer, double target, double floor, List<Pair> pairs) {
  /** Two times in nanoseconds. */
  record Pair(String schema, double ours, double theirs) {
    double ratio() {
      return theirs / ours;
    }
  }

  double geometricMean() {
    return Math.exp(
        pairs.stream().mapToDouble(pair -> Math.log(pair.ratio())).average().orElseThrow());
  }

  Pair worst() {
    return Collections.min(pairs, Comparator.comparingDouble(Pair::ratio));
  }

  boolean holds() {
    return geometricMean() >= target && worst().ratio() >= floor;
  }

  static double median(List<Long> values) {
    List<Long> sorted = values.stream().sorted().toList();
    return (sorted.get((sorted.size() - 1) / 2) + sorted.get(sorted.size() / 2)) / 2.0;
  }
}
