package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Option;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reasons about which guards can hold together. Where it gives up, it errs on the wide side. */
final class Guards {
  private static final int MOST_STEPS = 4_096;

  private int steps;

  private Guards() {}

  /** Whether one of the guards is sure to hold wherever one of the known ones does. */
  static boolean cover(List<Guard> guards, List<Guard> known) {
    return known.stream().allMatch(each -> new Guards().cover(given(guards, each)));
  }

  /** Whether lists that can be in force together may have no value in common. */
  static boolean mayNarrowToNothing(List<Guarded<List<Option>>> lists) {
    return new Guards().mayNarrow(lists, Guard.ALWAYS, null);
  }

  private boolean cover(List<Guard> guards) {
    if (guards.stream().anyMatch(Guard::isAlways)) {
      return true;
    }
    if (guards.isEmpty() || ++steps > MOST_STEPS / 8) {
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

  private boolean mayNarrow(
      List<Guarded<List<Option>>> lists, Guard held, @Nullable Set<String> left) {
    for (int i = 0; i < lists.size(); i++) {
      Guarded<List<Option>> list = lists.get(i);
      if (list.guard().excludes(held)) {
        continue;
      }
      Set<String> shared = new HashSet<>(Values.of(list.value(), true).listed().keySet());
      boolean narrows = left == null || !shared.containsAll(left);
      if (left != null) {
        shared.retainAll(left);
      }
      if (shared.isEmpty()
          || ++steps > MOST_STEPS
          || (narrows
              && mayNarrow(lists.subList(i + 1, lists.size()), held.and(list.guard()), shared))) {
        return true;
      }
    }
    return false;
  }
}
