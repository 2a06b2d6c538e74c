package dev.formwright.processor.input.settings;

import java.util.Map;
import java.util.Set;

/**
 * The choices that shape the types of one schema file.
 *
 * @param bigIntegers use {@code BigInteger} for every integer
 * @param dateTimesAsText keep {@code date-time} values as {@code String}
 * @param stagedBuilders make leaving out an always-required property a compile error
 * @param tolerantTypes give types a place for what a tolerant reading accepts against the schema
 * @param descriptiveNames prefer titles and the names that the schema suggests for Java
 * @param typeNames simple type names, by JSON Pointer into the schema file
 * @param memberNames component or enum constant names, by JSON Pointer into the schema file
 * @param existingTypes qualified names of classes to use instead, by JSON Pointer likewise
 * @param openOptions JSON Pointers at or below which option lists are open, or {@link #EVERYWHERE}
 * @param families the names of the families that the file belongs to
 */
public record TypeOptions(
    boolean bigIntegers,
    boolean dateTimesAsText,
    boolean stagedBuilders,
    boolean tolerantTypes,
    boolean descriptiveNames,
    Map<String, String> typeNames,
    Map<String, String> memberNames,
    Map<String, String> existingTypes,
    Set<String> openOptions,
    Set<String> families) {

  /** Unlike the pointer to the root, this is no mistake in a file without option lists. */
  public static final String EVERYWHERE = "all";

  public static final TypeOptions DEFAULTS =
      new TypeOptions(
          false, false, false, false, false, Map.of(), Map.of(), Map.of(), Set.of(), Set.of());

  public TypeOptions withTolerantTypes() {
    return new TypeOptions(
        bigIntegers,
        dateTimesAsText,
        stagedBuilders,
        true,
        descriptiveNames,
        typeNames,
        memberNames,
        existingTypes,
        openOptions,
        families);
  }

  /** The name chosen for the file's top-level type, or an empty one. */
  public String rootName() {
    return typeNames.getOrDefault("", "");
  }
}
