package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** One entry of an option list. An {@code enum} value has no annotations. */
public record Option(JsonNode value, Annotations annotations, Location location) {
  /** The options' values as canonical JSON, in order. */
  public static Set<String> keysOf(List<Option> options) {
    Set<String> keys = new LinkedHashSet<>();
    options.forEach(option -> keys.add(JsonValues.canonical(option.value)));
    return keys;
  }
}
