package dev.formwright.runtime.form;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * How stored choices stand against a fresh schema.
 *
 * @param withdrawn the stored values that are no longer offered, by JSON Pointer
 * @param newGroups the groups for which nothing is stored, be they new or optional and skipped
 * @param goneGroups the stored groups that the form no longer shows
 * @param shapeChanged whether a string is stored where an object is now due, or the reverse
 * @param toChoose the groups that need a choice, each with the tiers that can be picked now
 */
public record StaleSelections(
    Map<String, String> withdrawn,
    List<String> newGroups,
    List<String> goneGroups,
    boolean shapeChanged,
    List<BenefitGroup> toChoose) {

  public StaleSelections {
    withdrawn = Collections.unmodifiableMap(new LinkedHashMap<>(withdrawn));
    newGroups = List.copyOf(newGroups);
    goneGroups = List.copyOf(goneGroups);
    toChoose = List.copyOf(toChoose);
  }

  /** Whether the stored choices cannot be sent again as they are. */
  public boolean isStale() {
    return shapeChanged || !goneGroups.isEmpty() || !toChoose.isEmpty();
  }
}
