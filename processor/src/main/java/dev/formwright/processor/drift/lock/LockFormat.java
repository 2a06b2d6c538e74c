package dev.formwright.processor.drift.lock;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;

/**
 * The text of a lock file. Version 2 adds {@code formProfile}, {@code openApiKeywords}, {@code
 * applyIgnoredKeywords} and {@code formats} to version 1.
 */
final class LockFormat {
  private static final int VERSION = 2;

  private LockFormat() {}

  static String write(Lock lock) {
    // Version 1 where it will do, so that an older Formwright can still read the file.
    int version =
        lock.sources().values().stream().anyMatch(LockFormat::outgrowsVersion1) ? VERSION : 1;
    ObjectNode root = JsonNodeFactory.instance.objectNode().put("lockVersion", version);
    ObjectNode sources = root.putObject("sources");
    new TreeMap<>(lock.sources()).forEach((file, source) -> write(source, sources.putObject(file)));
    ObjectNode documents = root.putObject("documents");
    documents.setAll(new TreeMap<>(lock.documents()));
    ObjectNode types = root.putObject("types");
    new TreeMap<>(lock.api().types()).forEach((name, type) -> write(type, types.putObject(name)));
    return JsonLayout.of(root);
  }

  private static boolean outgrowsVersion1(Lock.Source source) {
    return hasProfile(source)
        || source.options().openApiKeywords()
        || source.options().applyIgnoredKeywords()
        || !source.options().formats().isEmpty();
  }

  private static boolean hasProfile(Lock.Source source) {
    return source.options().formProfile() != FormProfile.LIBRARY;
  }

  private static void write(Lock.Source source, ObjectNode json) {
    SchemaOptions options = source.options();
    json.put("kind", source.kind())
        .put("dialect", label(options.dialect()))
        .put("defaultDraft", options.defaultDraft().label())
        .put("assertFormats", options.assertFormats());
    if (hasProfile(source)) {
      json.put("formProfile", label(options.formProfile()));
    }
    if (options.applyIgnoredKeywords()) {
      json.put("applyIgnoredKeywords", true);
    }
    if (!options.formats().isEmpty()) {
      options.formats().forEach(json.putArray("formats")::add);
    }
    if (options.openApiKeywords()) {
      json.put("openApiKeywords", true);
    }
    options.operators().forEach(json.putArray("operators")::add);
    options.allowedProblems().forEach(json.putArray("allowedProblems")::add);
    ObjectNode limits = json.putObject("limits");
    for (Limit limit : Limit.values()) {
      if (options.limits().get(limit) != limit.defaultValue()) {
        limits.put(limit.key(), options.limits().get(limit));
      }
    }
    new TreeSet<>(source.documents()).forEach(json.putArray("documents")::add);
  }

  private static void write(Api.Type type, ObjectNode json) {
    json.put("key", type.key())
        .put("kind", type.kind())
        .put("schema", type.schema())
        .put("field", type.field());
    ObjectNode members = json.putObject("members");
    new TreeMap<>(type.members())
        .forEach(
            (name, member) -> {
              ObjectNode entry =
                  members
                      .putObject(name)
                      .put("key", member.key())
                      .put("type", member.type())
                      .put("rule", member.rule());
              entry.properties().removeIf(each -> each.getValue().asText().isEmpty());
            });
  }

  /** Throws {@link SchemaException} at the first thing that is not as {@link #write} leaves it. */
  static Lock read(Located content) {
    Entry root = new Entry(content);
    Entry version = root.get("lockVersion");
    if (version.count() > VERSION) {
      throw new SchemaException(
          LockFile.tooNew(
              version.json().location(),
              "The lock file has version %s, and this Formwright reads up to version %s."
                  .formatted(version.count(), VERSION)));
    }
    Map<String, JsonNode> documents = root.get("documents").map(entry -> entry.json().value());
    Map<String, Lock.Source> sources =
        root.get("sources").map(entry -> source(entry, documents.keySet()));
    return new Lock(sources, documents, new Api(root.get("types").map(LockFormat::type)));
  }

  private static Lock.Source source(Entry entry, Set<String> stored) {
    Limits limits = Limits.defaults();
    Map<String, Integer> raised = entry.get("limits").map(Entry::count);
    for (Limit limit : Limit.values()) {
      limits = limits.with(limit, raised.getOrDefault(limit.key(), limit.defaultValue()));
    }
    SchemaOptions options =
        SchemaOptions.defaults()
            .withDialect(entry.get("dialect").oneOf(List.of(Dialect.values()), LockFormat::label))
            .withDefaultDraft(
                entry.get("defaultDraft").oneOf(List.of(Draft.values()), Draft::label))
            .withAssertFormats(entry.get("assertFormats").flag())
            .withOpenApiKeywords(
                entry.json().has("openApiKeywords") && entry.get("openApiKeywords").flag())
            .withOperators(entry.get("operators").texts())
            .withAllowedProblems(entry.get("allowedProblems").texts())
            .withLimits(limits);
    if (entry.json().has("formProfile")) {
      options =
          options.withFormProfile(
              entry.get("formProfile").oneOf(List.of(FormProfile.values()), LockFormat::label));
    }
    if (entry.json().has("applyIgnoredKeywords")) {
      options = options.withApplyIgnoredKeywords(entry.get("applyIgnoredKeywords").flag());
    }
    if (entry.json().has("formats")) {
      options = options.withFormats(entry.get("formats").texts());
    }
    Entry documents = entry.get("documents");
    documents.require(stored.containsAll(documents.texts()), "a list of the lock file's documents");
    return new Lock.Source(entry.get("kind").text(), options, documents.texts());
  }

  private static String label(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT);
  }

  private static Api.Type type(Entry entry) {
    return new Api.Type(
        entry.get("key").text(),
        entry.get("kind").text(),
        entry.get("schema").text(),
        entry.get("field").text(),
        entry
            .get("members")
            .map(
                each ->
                    new Api.Member(each.textAt("key"), each.textAt("type"), each.textAt("rule"))));
  }
}
