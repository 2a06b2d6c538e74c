package dev.formwright.runtime.internal.model;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds out whether option lists can leave each other empty. Where it gives up, it says yes. */
final class OptionNarrowing {
  private static final int MOST_STEPS = 4_096;

  private final List<Guarded<Set<String>>> lists = new ArrayList<>();
  private int steps;

  private OptionNarrowing() {}

  static boolean mayLeaveNothing(List<Guarded<List<Option>>> lists) {
    OptionNarrowing search = new OptionNarrowing();
    lists.forEach(list -> search.lists.add(list.withValue(Option.keysOf(list.value()))));
    return search.mayLeaveNothing(0, Guard.ALWAYS, null);
  }

  private boolean mayLeaveNothing(int from, Guard held, @Nullable Set<String> left) {
    for (int i = from; i < lists.size(); i++) {
      Guarded<Set<String>> list = lists.get(i);
      if (list.guard().excludes(held)) {
        continue;
      }
      Set<String> shared = new HashSet<>(list.value());
      boolean narrows = left == null || !shared.containsAll(left);
      if (left != null) {
        shared.retainAll(left);
      }
      if (shared.isEmpty()
          || ++steps > MOST_STEPS
          || (narrows && mayLeaveNothing(i + 1, held.and(list.guard()), shared))) {
        return true;
      }
    }
    return false;
  }
}
