package dev.formwright.processor.drift.findings;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;

/**
 * Findings that people are told of as one, so that a hundred lost options take one line.
 *
 * @param first is told in full
 * @param others differ from it only in their option
 */
record Group(Finding first, List<Finding> others) {
  private static final int LONGEST_SERIES_IN_FULL = 3;
  private static final int MOST_NAMED = 10;

  /** Each finding is in one group, and each group stands where its first finding did. */
  static List<Group> of(List<Finding> findings, Policy policy) {
    Map<Object, List<Finding>> series = new LinkedHashMap<>();
    for (Finding finding : findings) {
      series.computeIfAbsent(key(finding, policy), unused -> new ArrayList<>()).add(finding);
    }
    List<Group> groups = new ArrayList<>();
    for (List<Finding> alike : series.values()) {
      if (alike.size() > LONGEST_SERIES_IN_FULL) {
        groups.add(new Group(alike.get(0), alike.subList(1, alike.size())));
      } else {
        alike.forEach(finding -> groups.add(new Group(finding, List.of())));
      }
    }
    return groups;
  }

  private static Object key(Finding finding, Policy policy) {
    Finding.Series series = finding.series();
    return series == null
        ? finding
        : List.of(
            finding.schema(),
            finding.field(),
            finding.direction(),
            finding.impact(),
            series.name(),
            Optional.ofNullable(policy.reasonFor(finding)));
  }

  /** The message of the first finding, and a sentence that names some of the others. */
  String message() {
    if (others.isEmpty()) {
      return first.message();
    }
    String named =
        others.stream().limit(MOST_NAMED).map(Group::item).collect(Collectors.joining(", "));
    int unnamed = others.size() - MOST_NAMED;
    return first.message()
        + " The same goes for "
        + named
        + (unnamed > 0 ? " and " + unnamed + " more." : ".");
  }

  static String item(Finding finding) {
    return Objects.requireNonNull(finding.series()).item();
  }
}
