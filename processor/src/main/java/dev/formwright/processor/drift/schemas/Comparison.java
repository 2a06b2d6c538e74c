package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Runs the rules over two versions of a schema. */
public final class Comparison {
  private Comparison() {}

  /**
   * The findings, the gravest first.
   *
   * @param options supply the application's operators, as far as the build has them
   */
  public static List<Finding> of(
      String file, SchemaModel baseline, SchemaModel today, ValidationOptions options) {
    try {
      return distinct(
          run(file, new Version(baseline, options), new Version(today, options), options));
    } catch (StackOverflowError tooDeep) {
      String message = "The schema has changed, and is nested too deeply to be compared.";
      return Stream.of(Direction.SEND, Direction.RECEIVE)
          .map(
              each ->
                  new Finding(
                      file,
                      "",
                      each,
                      "too-deep",
                      Impact.REVIEW,
                      message,
                      Location.startOf(file),
                      null))
          .toList();
    }
  }

  private static List<Finding> run(
      String file, Version old, Version current, ValidationOptions options) {
    Witnesses witnesses = new Witnesses(old, current, options);
    List<DriftRule> rules =
        List.of(
            new RefusalFindings(file, Direction.SEND, witnesses),
            new RefusalFindings(file, Direction.RECEIVE, witnesses),
            new FieldChanges(file),
            new WordingChanges(file));
    Alignment.Pair roots = new Alignment.Pair(old.model.root(), current.model.root(), false, true);
    Set<Alignment.Pair> seen = new HashSet<>(Set.of(roots));
    Deque<Supplier<Alignment>> waiting = new ArrayDeque<>();
    waiting.add(() -> new Alignment(old, current, roots, null, Address.root()));
    List<Finding> findings = new ArrayList<>();
    while (!waiting.isEmpty()) {
      Alignment alignment = waiting.remove().get();
      rules.forEach(rule -> findings.addAll(rule.apply(alignment)));
      for (Map.Entry<Address, List<Alignment.Pair>> inner : alignment.inner().entrySet()) {
        for (Alignment.Pair pair : inner.getValue()) {
          if (seen.add(pair)) {
            waiting.add(() -> new Alignment(old, current, pair, alignment, inner.getKey()));
          }
        }
      }
    }
    return findings;
  }

  /** Keeps the gravest finding of each id, and drops notes that a graver finding repeats. */
  private static List<Finding> distinct(List<Finding> findings) {
    Set<String> ids = new HashSet<>();
    Set<String> fields = new HashSet<>();
    List<Finding> kept = new ArrayList<>();
    for (Finding finding : findings.stream().sorted(Finding.ORDER).toList()) {
      boolean repeats =
          FieldChanges.CHANGES.contains(finding.change()) && fields.contains(finding.field());
      if (ids.add(finding.id()) && !repeats) {
        kept.add(finding);
        fields.add(finding.field());
      }
    }
    return kept;
  }
}
