package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.openapi.ApiOperation;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** Applies the parameter {@code operations}, and notes the entries that select nothing. */
final class OperationFilter {
  private final Map<String, String> documentsByEntry = new TreeMap<>();
  private final Set<String> matched = new HashSet<>();
  private final Set<String> known = new TreeSet<>();

  /** The selected operations, each followed by its callbacks. */
  List<ApiOperation> select(String document, List<ApiOperation> all, Set<String> entries) {
    Set<ApiOperation> selected = Collections.newSetFromMap(new IdentityHashMap<>());
    for (String entry : entries) {
      documentsByEntry.putIfAbsent(entry, document);
      FilePattern paths = new FilePattern(entry);
      for (ApiOperation each : all) {
        Collections.addAll(known, each.id(), each.path());
        known.addAll(each.tags());
        if (each.id().equals(entry)
            || each.tags().contains(entry)
            || paths.matches(each.path())
            || paths.matches(each.method().toUpperCase(Locale.ROOT) + " " + each.path())) {
          matched.add(entry);
          selected.add(each);
        }
      }
    }
    return all.stream()
        .filter(each -> entries.isEmpty() || selected.contains(each))
        .flatMap(ApiOperation::withCallbacks)
        .toList();
  }

  /** An entry that is set for several documents only has to match in one. */
  void reportUnmatched(Problems problems) {
    documentsByEntry.forEach(
        (entry, document) -> {
          if (!matched.contains(entry)) {
            problems.add(
                Problem.error(
                        "unmatched-override",
                        Location.startOf(document),
                        "\"" + entry + "\" in operations matches no operation id, tag or path.")
                    .withHint(NearMiss.hint(entry, known)));
          }
        });
  }
}
