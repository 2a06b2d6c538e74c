package dev.formwright.benchmark;

import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;

/** The rows that compare warmed-up engines, for one group of schemas. */
final class ThroughputRows {
  private final Selection selection;
  private final Forks forks;
  private final Map<Line, List<Comparison.Pair>> pairs = new EnumMap<>(Line.class);

  private enum Line {
    IS_VALID(
        Row.IS_VALID, "`isValid`", "networknt", 10, Workload.IS_VALID, Workload.NETWORKNT_IS_VALID),
    AJV(Row.AJV, "`isValid`", "Ajv", 1, Workload.IS_VALID, null),
    EVALUATED(
        Row.EVALUATED,
        "`Schema.isValid`",
        "networknt",
        2,
        Workload.EVALUATED_IS_VALID,
        Workload.NETWORKNT_IS_VALID),
    INVALID(
        Row.INVALID,
        "`validate` with messages",
        "networknt",
        3,
        Workload.MESSAGES,
        Workload.NETWORKNT_MESSAGES),
    READ(
        Row.READ,
        "bytes → validated record",
        "`readTree` + networknt + `treeToValue`",
        3,
        Workload.READ,
        Workload.NETWORKNT_READ),
    READ_UNCHECKED(
        Row.READ,
        "bytes → validated record",
        "Jackson without validation",
        1 / 1.5,
        Workload.READ,
        Workload.JACKSON_READ),
    WRITE(Row.WRITE, "record → bytes", "Jackson", 1, Workload.WRITE, Workload.JACKSON_WRITE);

    final Row row;
    final String work;
    final String peer;
    final double target;
    final Workload ours;

    /** Null for the peer that runs in Node. */
    final Workload theirs;

    Line(Row row, String work, String peer, double target, Workload ours, Workload theirs) {
      this.row = row;
      this.work = work;
      this.peer = peer;
      this.target = target;
      this.ours = ours;
      this.theirs = theirs;
    }
  }

  ThroughputRows(Selection selection, Forks forks) {
    this.selection = selection;
    this.forks = forks;
  }

  /** Measures all sides of a schema in a row, so that a drift in the machine's speed hits all. */
  void measure(Admission admission) throws IOException {
    Subject subject = admission.subject();
    List<Line> lines = new ArrayList<>();
    Set<Workload> workloads = EnumSet.noneOf(Workload.class);
    for (Line line : Line.values()) {
      if (selection.hasAny(line.row)
          && subject.has(line.ours.sample())
          && (line != Line.AJV || admission.ajvTakesPart())) {
        lines.add(line);
        Stream.of(line.ours, line.theirs).filter(Objects::nonNull).forEach(workloads::add);
      }
    }
    if (selection.hasAny(Row.ALLOCATION) && subject.has(Sample.VALID)) {
      workloads.add(Workload.IS_VALID);
    }
    forks.measure(subject, workloads);
    for (Line line : lines) {
      double theirs =
          line == Line.AJV
              ? NodePeers.ajvNanos(subject, selection)
              : forks.result(subject, line.theirs).nanos();
      if (line == Line.AJV) {
        System.out.printf(Locale.ROOT, "%-50s %,12.0f ns%n", subject.name() + " ajv", theirs);
      }
      pairs
          .computeIfAbsent(line, unused -> new ArrayList<>())
          .add(
              new Comparison.Pair(
                  subject.name(), forks.result(subject, line.ours).nanos(), theirs));
    }
  }

  void report(Group group, Results results) {
    pairs.forEach(
        (line, measured) ->
            results.add(
                new Comparison(
                    line.work + ", " + group.id(),
                    line.peer,
                    line.target,
                    line == Line.IS_VALID ? 2 : 0,
                    measured)));
  }
}
