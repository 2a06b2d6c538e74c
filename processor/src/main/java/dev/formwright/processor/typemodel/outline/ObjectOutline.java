package dev.formwright.processor.typemodel.outline;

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
    Map<String, SchemaSet> properties,
    Set<String> required,
    Map<EcmaPattern, SchemaSet> patterns,
    SchemaSet additional) {
  static final ObjectOutline ANY =
      new ObjectOutline(Map.of(), Set.of(), Map.of(), SchemaSet.ANYTHING);

  /** The demand on any undeclared member. */
  public SchemaSet rest() {
    return patterns.values().stream().reduce(additional, SchemaSet::or);
  }

  boolean hasStructure() {
    return !properties.isEmpty() || !patterns.isEmpty() || !additional.isAnything();
  }

  private boolean isAny() {
    return !hasStructure() && required.isEmpty();
  }

  /** The demand on the member of this name, declared or not. */
  public SchemaSet member(String name) {
    SchemaSet declared = properties.get(name);
    if (declared != null) {
      return declared;
    }
    SchemaSet matched = null;
    for (Map.Entry<EcmaPattern, SchemaSet> pattern : patterns.entrySet()) {
      if (pattern.getKey().find(name, Limits.defaults())) {
        matched = matched == null ? pattern.getValue() : matched.or(pattern.getValue());
      }
    }
    return matched == null ? additional : matched;
  }

  ObjectOutline withAdditional(SchemaSet demand) {
    return new ObjectOutline(properties, required, patterns, demand);
  }

  ObjectOutline and(ObjectOutline other) {
    if (isAny() || other.isAny()) {
      return isAny() ? other : this;
    }
    Map<EcmaPattern, SchemaSet> both = new LinkedHashMap<>(patterns);
    other.patterns.forEach((pattern, demand) -> both.merge(pattern, demand, SchemaSet::and));
    return new ObjectOutline(
        members(other, SchemaSet::and),
        SchemaSet.joined(required, other.required),
        both,
        additional.and(other.additional));
  }

  ObjectOutline or(ObjectOutline other) {
    SchemaSet rest = rest();
    SchemaSet otherRest = other.rest();
    Map<EcmaPattern, SchemaSet> either = new LinkedHashMap<>();
    for (EcmaPattern pattern : SchemaSet.joined(patterns.keySet(), other.patterns.keySet())) {
      either.put(
          pattern,
          patterns.getOrDefault(pattern, rest).or(other.patterns.getOrDefault(pattern, otherRest)));
    }
    Set<String> always = new LinkedHashSet<>(required);
    always.retainAll(other.required);
    return new ObjectOutline(
        members(other, SchemaSet::or), always, either, additional.or(other.additional));
  }

  private Map<String, SchemaSet> members(
      ObjectOutline other, BiFunction<SchemaSet, SchemaSet, SchemaSet> combine) {
    if (!other.hasStructure() && properties.isEmpty()) {
      return properties;
    }
    Map<String, SchemaSet> members = new LinkedHashMap<>();
    for (String name : SchemaSet.joined(properties.keySet(), other.properties.keySet())) {
      members.put(name, combine.apply(member(name), other.member(name)));
    }
    return members;
  }
}
