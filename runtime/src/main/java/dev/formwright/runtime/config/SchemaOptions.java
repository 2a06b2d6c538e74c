package dev.formwright.runtime.config;

import dev.formwright.runtime.limit.Limits;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/** How schemas are read. The build's parameters of the same names mean the same. Immutable. */
public final class SchemaOptions {
  private static final SchemaOptions DEFAULTS =
      new SchemaOptions(
          Dialect.AUTO,
          FormProfile.LIBRARY,
          Draft.DRAFT_2020_12,
          true,
          Set.of(),
          Set.of(),
          Map.of(),
          Limits.defaults());

  private final Dialect dialect;
  private final FormProfile formProfile;
  private final Draft defaultDraft;
  private final boolean assertFormats;
  private final Set<String> operators;
  private final Set<String> allowedProblems;
  private final Map<String, Path> refMappings;
  private final Limits limits;

  private SchemaOptions(
      Dialect dialect,
      FormProfile formProfile,
      Draft defaultDraft,
      boolean assertFormats,
      Set<String> operators,
      Set<String> allowedProblems,
      Map<String, Path> refMappings,
      Limits limits) {
    this.dialect = Objects.requireNonNull(dialect, "dialect");
    this.formProfile = Objects.requireNonNull(formProfile, "formProfile");
    this.defaultDraft = Objects.requireNonNull(defaultDraft, "defaultDraft");
    this.assertFormats = assertFormats;
    this.operators = operators;
    this.allowedProblems = allowedProblems;
    this.refMappings = refMappings;
    this.limits = Objects.requireNonNull(limits, "limits");
  }

  public static SchemaOptions defaults() {
    return DEFAULTS;
  }

  public SchemaOptions withDialect(Dialect dialect) {
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        refMappings,
        limits);
  }

  /** Whose verdict forms follow. */
  public SchemaOptions withFormProfile(FormProfile formProfile) {
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        refMappings,
        limits);
  }

  /** The draft of schemas without {@code $schema}. */
  public SchemaOptions withDefaultDraft(Draft defaultDraft) {
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        refMappings,
        limits);
  }

  public SchemaOptions withAssertFormats(boolean assertFormats) {
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        refMappings,
        limits);
  }

  /** The names of the JsonLogic operators that the application supplies. */
  public SchemaOptions withOperators(Collection<String> names) {
    Set<String> sorted = sorted(Objects.requireNonNull(names, "names"));
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        sorted,
        allowedProblems,
        refMappings,
        limits);
  }

  /** The ids of errors to take as warnings. */
  public SchemaOptions withAllowedProblems(Collection<String> ids) {
    Set<String> sorted = sorted(Objects.requireNonNull(ids, "ids"));
    return new SchemaOptions(
        dialect, formProfile, defaultDraft, assertFormats, operators, sorted, refMappings, limits);
  }

  /** Adds a folder from which references that start with the prefix are read. */
  public SchemaOptions withRefMapping(String prefix, Path directory) {
    Objects.requireNonNull(prefix, "prefix");
    Objects.requireNonNull(directory, "directory");
    Map<String, Path> mappings = new TreeMap<>(refMappings);
    mappings.put(prefix, directory);
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        Collections.unmodifiableMap(mappings),
        limits);
  }

  /** The limits on reading the schema. Those on payloads are in {@code ValidationOptions}. */
  public SchemaOptions withLimits(Limits limits) {
    return new SchemaOptions(
        dialect,
        formProfile,
        defaultDraft,
        assertFormats,
        operators,
        allowedProblems,
        refMappings,
        limits);
  }

  public Dialect dialect() {
    return dialect;
  }

  public FormProfile formProfile() {
    return formProfile;
  }

  public Draft defaultDraft() {
    return defaultDraft;
  }

  public boolean assertFormats() {
    return assertFormats;
  }

  public Set<String> operators() {
    return operators;
  }

  public Set<String> allowedProblems() {
    return allowedProblems;
  }

  public Map<String, Path> refMappings() {
    return refMappings;
  }

  public Limits limits() {
    return limits;
  }

  private static Set<String> sorted(Collection<String> names) {
    return Collections.unmodifiableSet(new TreeSet<>(names));
  }
}
