package dev.formwright.runtime.model;

import java.util.List;
import java.util.stream.Stream;

/** Outcomes of conditions that must all have come about. */
public record Guard(List<Outcome> outcomes) {
  public static final Guard ALWAYS = new Guard(List.of());

  /** That a condition holds ({@code then}) or does not ({@code else}). */
  public record Outcome(Condition condition, boolean holds) {}

  public boolean isAlways() {
    return outcomes.isEmpty();
  }

  public Guard and(Condition condition, boolean holds) {
    return and(new Guard(List.of(new Outcome(condition, holds))));
  }

  public Guard and(Guard other) {
    return new Guard(Stream.concat(outcomes.stream(), other.outcomes.stream()).distinct().toList());
  }

  /** What remains to be tested where the other guard is known to hold. */
  public Guard given(Guard known) {
    return new Guard(outcomes.stream().filter(each -> !known.outcomes.contains(each)).toList());
  }

  public boolean implies(Guard other) {
    return outcomes.containsAll(other.outcomes);
  }

  /** Whether the two stand on opposite sides of one condition. */
  public boolean excludes(Guard other) {
    return outcomes.stream()
        .anyMatch(each -> other.outcomes.contains(new Outcome(each.condition, !each.holds)));
  }
}
