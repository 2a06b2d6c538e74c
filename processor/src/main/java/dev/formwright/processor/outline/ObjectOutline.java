package dev.formwright.processor.outline;

import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;

/**
 * What is known of a value if it is an object.
 *
 * @param patterns an undeclared member meets the demand of at least one pattern that it matches
 * @param additional for undeclared members that match no pattern
 */
public record ObjectOutline(
    Map<String, Demand> properties,
    Set<String> required,
    Map<EcmaPattern, Demand> patterns,
    Demand additional) {
  static final ObjectOutline ANY = new ObjectOutline(Map.of(), Set.of(), Map.of(), Demand.ANYTHING);

  /** The demand on any undeclared member. */
  public Demand rest() {
    return patterns.values().stream().reduce(additional, Demand::or);
  }

  boolean hasStructure() {
    return !properties.isEmpty() || !patterns.isEmpty() || !additional.isAnything();
  }

  private boolean isAny() {
    return !hasStructure() && required.isEmpty();
  }

  /** The demand on the member of this name, declared or not. */
  public Demand member(String name) {
    Demand declared = properties.get(name);
    if (declared != null) {
      return declared;
    }
    Demand matched = null;
    for (Map.Entry<EcmaPattern, Demand> pattern : patterns.entrySet()) {
      if (pattern.getKey().find(name, Limits.defaults())) {
        matched = matched == null ? pattern.getValue() : matched.or(pattern.getValue());
      }
    }
    return matched == null ? additional : matched;
  }

  ObjectOutline withAdditional(Demand demand) {
    return new ObjectOutline(properties, required, patterns, demand);
  }

  ObjectOutline and(ObjectOutline other) {
    if (isAny() || other.isAny()) {
      return isAny() ? other : this;
    }
    Map<EcmaPattern, Demand> both = new LinkedHashMap<>(patterns);
    other.patterns.forEach((pattern, demand) -> both.merge(pattern, demand, Demand::and));
    return new ObjectOutline(
        members(other, Demand::and),
        Demand.joined(required, other.required),
        both,
        additional.and(other.additional));
  }

  ObjectOutline or(ObjectOutline other) {
    Demand rest = rest();
    Demand otherRest = other.rest();
    Map<EcmaPattern, Demand> either = new LinkedHashMap<>();
    for (EcmaPattern pattern : Demand.joined(patterns.keySet(), other.patterns.keySet())) {
      either.put(
          pattern,
          patterns.getOrDefault(pattern, rest).or(other.patterns.getOrDefault(pattern, otherRest)));
    }
    Set<String> always = new LinkedHashSet<>(required);
    always.retainAll(other.required);
    return new ObjectOutline(
        members(other, Demand::or), always, either, additional.or(other.additional));
  }

  private Map<String, Demand> members(
      ObjectOutline other, BiFunction<Demand, Demand, Demand> combine) {
    if (!other.hasStructure() && properties.isEmpty()) {
      return properties;
    }
    Map<String, Demand> members = new LinkedHashMap<>();
    for (String name : Demand.joined(properties.keySet(), other.properties.keySet())) {
      members.put(name, combine.apply(member(name), other.member(name)));
    }
    return members;
  }
}
