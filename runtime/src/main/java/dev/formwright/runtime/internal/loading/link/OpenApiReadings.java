package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

/**
 * Decides where OpenAPI's readings apply, and keeps each schema as {@link Respelling} has read it.
 */
final class OpenApiReadings {
  private static final Set<String> OWN_KEYWORDS = Set.of("nullable", "x-nullable", "discriminator");

  private final SchemaOptions options;
  private final Problems problems;
  private final Map<String, Located> documents = new HashMap<>();
  private final Map<Located, Located> respelt = new HashMap<>();
  private final Map<Located, Respelling.Surrounding> surroundings = new HashMap<>();
  private final Set<List<String>> warned = new HashSet<>();

  OpenApiReadings(SchemaOptions options, Problems problems) {
    this.options = options;
    this.problems = problems;
  }

  /** Notes a file. A document is no schema itself, so only what is pointed at in it gets read. */
  void open(Located file) {
    if (options.openApiKeywords() && OpenApiFiles.isDocument(file.value())) {
      documents.put(file.location().file(), file);
      respelt.put(file, Located.object(Map.of(), file.location()));
    }
  }

  /** The components of a document that references may name by other means than a pointer. */
  List<Located> identifiedSchemas(Located file) {
    if (!documents.containsKey(file.location().file())
        || OpenApiFiles.hasOlderSchemas(file.value())) {
      return List.of();
    }
    return OpenApiFiles.namedSchemas(file).values().stream()
        .filter(schema -> Stream.of("$id", "$anchor", "$dynamicAnchor").anyMatch(schema::has))
        .toList();
  }

  /** Bundlers leave an {@code $id} on schemas whose references still start at the document. */
  boolean ignoresId(Located schema) {
    Located document = documents.get(schema.location().file());
    return document != null
        && (OpenApiFiles.hasOlderSchemas(document.value())
            || schema.value().findValuesAsText("$ref").stream()
                .anyMatch(each -> each.startsWith("#/components/")));
  }

  /** What is a form as a whole or not at all: a file or, in a document, a component or body. */
  String sourceOf(Located schema) {
    Location at = schema.location();
    return documents.containsKey(at.file())
        ? at.file() + "#" + OpenApiFiles.schemaAround(at.pointer())
        : at.file();
  }

  Located read(Located schema, Draft draft) {
    if (!options.openApiKeywords() || !schema.value().isObject()) {
      return schema;
    }
    Located known = respelt.get(schema);
    if (known != null) {
      return known;
    }
    Located document = documents.get(schema.location().file());
    Respelling respelling = new Respelling(schema, draft, document, this::warnOfSpelling);
    Located plain =
        respelling.keywords(
            surroundings.getOrDefault(schema, Respelling.Surrounding.NONE),
            options.assertFormats());
    respelling.tellSubschemas(surroundings::putIfAbsent);
    respelt.put(plain, plain);
    Located whole = respelling.orNull(plain);
    respelt.put(schema, whole);
    return whole;
  }

  Located asRead(Located schema) {
    return respelt.getOrDefault(schema, schema);
  }

  /** Whether a name that JSON Schema does not know needs no further word. */
  boolean accountsFor(String name, Located value) {
    if (options.openApiKeywords()) {
      return OWN_KEYWORDS.contains(name) || (name.startsWith("x-") && !name.startsWith("x-jsf-"));
    }
    if (OWN_KEYWORDS.contains(name)) {
      warnOnce(
          name,
          Problem.warning(
                  "ignored-openapi-keyword",
                  value.location(),
                  "\"" + name + "\" is OpenAPI's keyword, and has no effect in a plain schema.")
              .withHint("Set openApiKeywords to true to apply it."));
    }
    return OWN_KEYWORDS.contains(name);
  }

  private void warnOfSpelling(String kind, Located value) {
    warnOnce(
        kind,
        Problem.warning(
            "other-version-spelling",
            value.location(),
            kind
                + " is the spelling of another version. It is read as meant, here and in the rest of the file."));
  }

  private void warnOnce(String kind, Problem problem) {
    if (warned.add(List.of(problem.location().file(), kind))) {
      problems.add(problem);
    }
  }
}
