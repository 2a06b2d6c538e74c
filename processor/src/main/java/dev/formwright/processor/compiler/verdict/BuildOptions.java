package dev.formwright.processor.compiler.verdict;

import dev.formwright.runtime.check.Settings;
import dev.formwright.runtime.logic.Environment;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/**
 * What is known of the {@code ValidationOptions} that a builder is given. Each set holds the values
 * that the option can have.
 *
 * @param rulesAsWritten whether surely no operator of the application replaces a built-in one
 */
public record BuildOptions(
    Set<Boolean> nullAsUndefined, Set<Boolean> hiddenAllowed, boolean rulesAsWritten) {
  public static final Set<Boolean> EITHER = Set.of(true, false);
  public static final BuildOptions DEFAULTS = new BuildOptions(Set.of(false), Set.of(false), true);
  public static final BuildOptions UNKNOWN = new BuildOptions(EITHER, EITHER, false);

  /** All that validation may run under, the most lenient first. */
  List<Settings> settings() {
    List<Settings> all = new ArrayList<>();
    for (boolean nulls : List.of(true, false)) {
      for (boolean hidden : List.of(true, false)) {
        if (nullAsUndefined.contains(nulls) && hiddenAllowed.contains(hidden)) {
          all.add(new Settings(Environment.defaults(), nulls, hidden));
        }
      }
    }
    return all;
  }
}
