package dev.formwright.runtime.config;

import dev.formwright.runtime.limit.Limits;
import java.nio.file.Path;
import java.util.Collection;
import java.util.Collections;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Consumer;

/** How schemas are read. The build's parameters of the same names mean the same. Immutable. */
public final class SchemaOptions {
  private static final SchemaOptions DEFAULTS = new SchemaOptions();

  // Only written on a fresh copy, before it is handed out.
  private Dialect dialect = Dialect.AUTO;
  private Draft defaultDraft = Draft.DRAFT_2020_12;
  private boolean assertFormats = true;
  private Set<String> operators = Set.of();
  private Set<String> allowedProblems = Set.of();
  private Map<String, Path> refMappings = Map.of();
  private Limits limits = Limits.defaults();

  private SchemaOptions() {}

  public static SchemaOptions defaults() {
    return DEFAULTS;
  }

  public SchemaOptions withDialect(Dialect value) {
    return with(copy -> copy.dialect = value);
  }

  /** The draft of schemas without {@code $schema}. */
  public SchemaOptions withDefaultDraft(Draft value) {
    return with(copy -> copy.defaultDraft = value);
  }

  public SchemaOptions withAssertFormats(boolean value) {
    return with(copy -> copy.assertFormats = value);
  }

  /** The names of the JsonLogic operators that the application supplies. */
  public SchemaOptions withOperators(Collection<String> names) {
    return with(copy -> copy.operators = Collections.unmodifiableSet(new TreeSet<>(names)));
  }

  /** The ids of errors to take as warnings. */
  public SchemaOptions withAllowedProblems(Collection<String> ids) {
    return with(copy -> copy.allowedProblems = Collections.unmodifiableSet(new TreeSet<>(ids)));
  }

  /** Adds a folder from which references that start with the prefix are read. */
  public SchemaOptions withRefMapping(String prefix, Path directory) {
    Map<String, Path> mappings = new TreeMap<>(refMappings);
    mappings.put(prefix, directory);
    return with(copy -> copy.refMappings = Collections.unmodifiableMap(mappings));
  }

  /** The limits on reading the schema. Those on payloads are in {@code ValidationOptions}. */
  public SchemaOptions withLimits(Limits value) {
    return with(copy -> copy.limits = value);
  }

  public Dialect dialect() {
    return dialect;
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

  private SchemaOptions with(Consumer<SchemaOptions> change) {
    SchemaOptions copy = new SchemaOptions();
    copy.dialect = dialect;
    copy.defaultDraft = defaultDraft;
    copy.assertFormats = assertFormats;
    copy.operators = operators;
    copy.allowedProblems = allowedProblems;
    copy.refMappings = refMappings;
    copy.limits = limits;
    change.accept(copy);
    return copy;
  }
}
