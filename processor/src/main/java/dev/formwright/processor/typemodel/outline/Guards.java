package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import java.util.List;

/** Reasons about which guards can hold together. Where it gives up, it errs on the wide side. */
final class Guards {
  private static final int MOST_STEPS = 512;

  private int steps;

  private Guards() {}

  /** Whether one of the guards is sure to hold wherever one of the known ones does. */
  static boolean cover(List<Guard> guards, List<Guard> known) {
    return known.stream().allMatch(each -> new Guards().cover(given(guards, each)));
  }

  private boolean cover(List<Guard> guards) {
    if (guards.stream().anyMatch(Guard::isAlways)) {
      return true;
    }
    if (guards.isEmpty() || ++steps > MOST_STEPS) {
      return false;
    }
    Condition first = guards.get(0).outcomes().get(0).condition();
    return cover(given(guards, Guard.ALWAYS.and(first, false)))
        && cover(given(guards, Guard.ALWAYS.and(first, true)));
  }

  private static List<Guard> given(List<Guard> guards, Guard known) {
    return guards.stream()
        .filter(each -> !each.excludes(known))
        .map(each -> each.given(known))
        .toList();
  }
}
