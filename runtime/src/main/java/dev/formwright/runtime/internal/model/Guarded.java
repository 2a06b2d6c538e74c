package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.problem.Location;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Deque;
import java.util.List;

/**
 * A value that applies under a guard. A list of these is a <em>chain</em>: the base comes first,
 * and the last one whose guard holds is in force.
 */
public record Guarded<T>(Guard guard, T value, Location location) {

  public <U> Guarded<U> withValue(U newValue) {
    return new Guarded<>(guard, newValue, location);
  }

  public Guarded<T> withGuard(Guard newGuard) {
    return new Guarded<>(newGuard, value, location);
  }

  public static List<Guard> guards(List<? extends Guarded<?>> links) {
    List<Guard> guards = new ArrayList<>(links.size());
    for (Guarded<?> link : links) {
      guards.add(link.guard());
    }
    return guards;
  }

  /** The chain without links that a later one always overrides. */
  public static <T> List<Guarded<T>> withoutOverridden(List<Guarded<T>> chain) {
    if (chain.size() <= 1) {
      return List.copyOf(chain);
    }
    Deque<Guarded<T>> kept = new ArrayDeque<>();
    for (int i = chain.size() - 1; i >= 0; i--) {
      if (!chain.get(i).isOverriddenBy(kept)) {
        kept.addFirst(chain.get(i));
      }
    }
    return List.copyOf(kept);
  }

  private boolean isOverriddenBy(Collection<Guarded<T>> later) {
    for (Guarded<T> link : later) {
      if (guard.implies(link.guard)) {
        return true;
      }
    }
    return false;
  }
}
