package dev.formwright.runtime.internal.model;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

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
    Set<Outcome> both = new LinkedHashSet<>(outcomes);
    both.addAll(other.outcomes);
    return new Guard(List.copyOf(both));
  }

  /** What remains to be tested where the other guard is known to hold. */
  public Guard given(Guard known) {
    List<Outcome> open = new ArrayList<>(outcomes);
    return open.removeAll(known.outcomes) ? new Guard(List.copyOf(open)) : this;
  }

  public boolean implies(Guard other) {
    return outcomes.containsAll(other.outcomes);
  }

  /** Whether the two stand on opposite sides of one condition. */
  public boolean excludes(Guard other) {
    for (Outcome each : outcomes) {
      if (other.outcomes.contains(new Outcome(each.condition, !each.holds))) {
        return true;
      }
    }
    return false;
  }
}
