package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** One of the maps in {@link TypeOptions} for all files, and the pointers it was asked about. */
public final class PointerSetting {
  private final String parameter;
  private final String target;
  private final Map<String, Map<String, String>> byFile = new TreeMap<>();
  private final Map<String, Set<String>> asked = new HashMap<>();

  /** A configured name, and the place that it is for. */
  record Choice(String name, Location location) {}

  PointerSetting(
      String parameter,
      String target,
      Collection<SchemaUnit> units,
      Function<TypeOptions, Map<String, String>> entries) {
    this.parameter = parameter;
    this.target = target;
    for (SchemaUnit unit : units) {
      Map<String, String> byPointer = entries.apply(unit.typeOptions());
      if (!byPointer.isEmpty()) {
        byFile.put(unit.file(), byPointer);
      }
    }
  }

  boolean isEmpty() {
    return byFile.isEmpty();
  }

  /** The choice for the first of these places that has one. */
  @Nullable Choice find(List<Location> locations) {
    Choice found = null;
    for (Location location : locations) {
      Map<String, String> byPointer = byFile.get(location.file());
      if (byPointer != null) {
        asked.computeIfAbsent(location.file(), unused -> new HashSet<>()).add(location.pointer());
        String name = byPointer.get(location.pointer());
        found = found == null && name != null ? new Choice(name, location) : found;
      }
    }
    return found;
  }

  void reportUnused(Problems problems) {
    byFile.forEach(
        (file, byPointer) -> {
          Set<String> known = asked.getOrDefault(file, Set.of());
          for (String pointer : new TreeSet<>(byPointer.keySet())) {
            if (!known.contains(pointer)) {
              problems.add(unmatched(file, pointer, parameter, target, known));
            }
          }
        });
  }

  public static Problem unmatched(
      String file, String pointer, String parameter, String target, Collection<String> known) {
    String message =
        "The pointer \"" + pointer + "\" in " + parameter + " leads to no " + target + ".";
    return Problem.error("unmatched-override", Location.startOf(file), message)
        .withHint(NearMiss.hint(pointer, known));
  }
}
