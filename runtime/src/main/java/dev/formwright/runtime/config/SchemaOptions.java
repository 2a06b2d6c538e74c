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
import java.util.function.Consumer;

/** How schemas are read. The build's parameters of the same names mean the same. Immutable. */
public final class SchemaOptions {
  private static final SchemaOptions DEFAULTS = new SchemaOptions(new Choices());

  // Never changed once it is here, so the final field publishes it safely.
  private final Choices choices;

  private static final class Choices {
    Dialect dialect = Dialect.AUTO;
    FormProfile formProfile = FormProfile.LIBRARY;
    Draft defaultDraft = Draft.DRAFT_2020_12;
    boolean assertFormats = true;
    boolean applyIgnoredKeywords;
    boolean openApiKeywords;
    Set<String> operators = Set.of();
    Set<String> formats = Set.of();
    Set<String> allowedProblems = Set.of();
    Map<String, Path> refMappings = Map.of();
    Limits limits = Limits.defaults();
  }

  private SchemaOptions(Choices choices) {
    this.choices = choices;
  }

  private SchemaOptions with(Consumer<Choices> change) {
    Choices next = new Choices();
    next.dialect = choices.dialect;
    next.formProfile = choices.formProfile;
    next.defaultDraft = choices.defaultDraft;
    next.assertFormats = choices.assertFormats;
    next.applyIgnoredKeywords = choices.applyIgnoredKeywords;
    next.openApiKeywords = choices.openApiKeywords;
    next.operators = choices.operators;
    next.formats = choices.formats;
    next.allowedProblems = choices.allowedProblems;
    next.refMappings = choices.refMappings;
    next.limits = choices.limits;
    change.accept(next);
    return new SchemaOptions(next);
  }

  public static SchemaOptions defaults() {
    return DEFAULTS;
  }

  public SchemaOptions withDialect(Dialect dialect) {
    return with(next -> next.dialect = Objects.requireNonNull(dialect, "dialect"));
  }

  /** Whose verdict forms follow. */
  public SchemaOptions withFormProfile(FormProfile formProfile) {
    return with(next -> next.formProfile = Objects.requireNonNull(formProfile, "formProfile"));
  }

  /** The draft of schemas without {@code $schema}. */
  public SchemaOptions withDefaultDraft(Draft defaultDraft) {
    return with(next -> next.defaultDraft = Objects.requireNonNull(defaultDraft, "defaultDraft"));
  }

  public SchemaOptions withAssertFormats(boolean assertFormats) {
    return with(next -> next.assertFormats = assertFormats);
  }

  /**
   * Applies keywords that a schema's draft ignores: those of other drafts, and those beside {@code
   * $ref} up to draft 7.
   */
  public SchemaOptions withApplyIgnoredKeywords(boolean applyIgnoredKeywords) {
    return with(next -> next.applyIgnoredKeywords = applyIgnoredKeywords);
  }

  /**
   * Reads {@code nullable}, {@code discriminator} and the like in a plain schema as in an OpenAPI
   * document.
   */
  public SchemaOptions withOpenApiKeywords(boolean openApiKeywords) {
    return with(next -> next.openApiKeywords = openApiKeywords);
  }

  /** The names of the JsonLogic operators that the application supplies. */
  public SchemaOptions withOperators(Collection<String> names) {
    return with(next -> next.operators = sorted(Objects.requireNonNull(names, "names")));
  }

  /** The names of the formats that the application supplies. */
  public SchemaOptions withFormats(Collection<String> names) {
    return with(next -> next.formats = sorted(Objects.requireNonNull(names, "names")));
  }

  /** The ids of errors to take as warnings. */
  public SchemaOptions withAllowedProblems(Collection<String> ids) {
    return with(next -> next.allowedProblems = sorted(Objects.requireNonNull(ids, "ids")));
  }

  /** Adds a folder from which references that start with the prefix are read. */
  public SchemaOptions withRefMapping(String prefix, Path directory) {
    Objects.requireNonNull(prefix, "prefix");
    Objects.requireNonNull(directory, "directory");
    Map<String, Path> mappings = new TreeMap<>(choices.refMappings);
    mappings.put(prefix, directory);
    return with(next -> next.refMappings = Collections.unmodifiableMap(mappings));
  }

  /** The limits on reading the schema. Those on payloads are in {@code ValidationOptions}. */
  public SchemaOptions withLimits(Limits limits) {
    return with(next -> next.limits = Objects.requireNonNull(limits, "limits"));
  }

  public Dialect dialect() {
    return choices.dialect;
  }

  public FormProfile formProfile() {
    return choices.formProfile;
  }

  public Draft defaultDraft() {
    return choices.defaultDraft;
  }

  public boolean assertFormats() {
    return choices.assertFormats;
  }

  public boolean openApiKeywords() {
    return choices.openApiKeywords;
  }

  public boolean applyIgnoredKeywords() {
    return choices.applyIgnoredKeywords;
  }

  public Set<String> formats() {
    return choices.formats;
  }

  public Set<String> operators() {
    return choices.operators;
  }

  public Set<String> allowedProblems() {
    return choices.allowedProblems;
  }

  public Map<String, Path> refMappings() {
    return choices.refMappings;
  }

  public Limits limits() {
    return choices.limits;
  }

  private static Set<String> sorted(Collection<String> names) {
    return Collections.unmodifiableSet(new TreeSet<>(names));
  }
}
