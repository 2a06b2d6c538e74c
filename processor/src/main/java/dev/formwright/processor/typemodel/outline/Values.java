package dev.formwright.processor.typemodel.outline;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.json.Numbers;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is known of the values themselves.
 *
 * @param listed the values that the schema names, by canonical JSON
 * @param closed whether there are no others
 * @param format the format of every string
 * @param pastLong whether the schema names a number that a long cannot hold
 * @param lowerCase whether a pattern keeps upper-case letters out of every string
 * @param int32 whether an OpenAPI document gives every integer that format
 */
public record Values(
    Map<String, Option> listed,
    boolean closed,
    @Nullable Format format,
    boolean pastLong,
    boolean lowerCase,
    boolean int32) {
  static final Values ANY = new Values(Map.of(), false, null, false, false, false);
  static final Values INT_32 = new Values(Map.of(), false, null, false, false, true);

  static Values of(List<Option> options, boolean closed) {
    Map<String, Option> listed = new LinkedHashMap<>();
    boolean pastLong = false;
    for (Option option : options) {
      listed.putIfAbsent(JsonValues.canonical(option.value()), option);
      pastLong |= isPastLong(option.value());
    }
    return new Values(listed, closed, null, pastLong, false, false);
  }

  static Values ofStrings(@Nullable Format format, boolean lowerCase) {
    return new Values(Map.of(), false, format, false, lowerCase, false);
  }

  static Values boundedBy(JsonNode limit) {
    return new Values(Map.of(), false, null, isPastLong(limit), false, false);
  }

  static Values listing(List<JsonNode> values) {
    Location nowhere = Location.startOf("");
    return of(
        values.stream().map(value -> new Option(value, Annotations.NONE, nowhere)).toList(), true);
  }

  private static boolean isPastLong(JsonNode value) {
    return value.isNumber()
        && (Numbers.compare(value, Long.MAX_VALUE) > 0
            || Numbers.compare(value, Long.MIN_VALUE) < 0);
  }

  /** The listed values of some kinds. */
  public List<Option> within(Kinds kinds) {
    List<Option> found = new ArrayList<>();
    for (Option option : listed.values()) {
      if (kinds.meets(Kinds.of(option.value()))) {
        found.add(option);
      }
    }
    return found;
  }

  /** Whether the values are offered as choices to people. */
  public boolean hasTitles() {
    return listed.values().stream().anyMatch(each -> each.annotations().base("title").isTextual());
  }

  Kinds kinds() {
    Kinds kinds = Kinds.NONE;
    for (Option option : listed.values()) {
      kinds = kinds.or(Kinds.of(option.value()));
    }
    return kinds;
  }

  Values and(Values other) {
    return new Values(
        listedByBoth(other),
        closed || other.closed,
        format != null ? format : other.format,
        pastLong || other.pastLong,
        lowerCase || other.lowerCase,
        int32 || other.int32);
  }

  /** Only a side that allows strings or integers has a say in what they are like. */
  Values or(Values other, Kinds kinds, Kinds otherKinds) {
    boolean strings = kinds.meets(Kinds.STRING);
    boolean otherStrings = otherKinds.meets(Kinds.STRING);
    Format first = strings ? format : other.format;
    Format second = otherStrings ? other.format : format;
    return new Values(
        with(other),
        closed && other.closed,
        first == second ? first : null,
        pastLong || other.pastLong,
        (lowerCase || !strings) && (other.lowerCase || !otherStrings),
        (int32 || other.int32)
            && (int32 || !kinds.meets(Kinds.INTEGER))
            && (other.int32 || !otherKinds.meets(Kinds.INTEGER)));
  }

  /** In the order of the side that is closed. */
  private Map<String, Option> listedByBoth(Values other) {
    if (!other.closed && other.listed.isEmpty()) {
      return listed;
    }
    Map<String, Option> both = closed || !other.closed ? with(other) : other.with(this);
    if (closed) {
      both.keySet().retainAll(listed.keySet());
    }
    if (other.closed) {
      both.keySet().retainAll(other.listed.keySet());
    }
    return both;
  }

  private Map<String, Option> with(Values other) {
    Map<String, Option> all = new LinkedHashMap<>(listed);
    other.listed.forEach(
        (json, option) ->
            all.merge(
                json, option, (old, next) -> old.annotations().layers().isEmpty() ? next : old));
    return all;
  }
}
