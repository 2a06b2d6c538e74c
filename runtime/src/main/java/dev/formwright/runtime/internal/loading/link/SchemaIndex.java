package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/** Walks each file once, to find its resources and anchors and to check its keywords' shapes. */
final class SchemaIndex {
  private final SchemaOptions options;
  private final Problems problems;
  private final KeywordLint lint;
  private final OpenApiReadings readings;
  private final BiFunction<Located, Vocabulary, Vocabulary> metaschemas;
  private final Ledger ledger;
  private final Map<String, Resource> byFile = new HashMap<>();
  private final Map<String, List<Resource>> byUri = new HashMap<>();
  private final Map<Located, Resource> bySchema = new HashMap<>();
  private final Set<String> formFiles = new HashSet<>();
  private final Set<String> warnedFiles = new HashSet<>();

  /** The schemas that the walk of their file passed by, with the work that indexed them later. */
  private final Map<Located, Ledger.Task> late = new HashMap<>();

  private final Set<Ledger.Task> changedLate = new HashSet<>();

  /** The function gives the vocabulary for a {@code $schema}, or else the one it is passed. */
  SchemaIndex(
      SchemaOptions options,
      Problems problems,
      Ledger ledger,
      BiFunction<Located, Vocabulary, Vocabulary> metaschemas) {
    this.options = options;
    this.problems = problems;
    this.ledger = ledger;
    this.lint = new KeywordLint(problems);
    this.readings = new OpenApiReadings(options, problems);
    this.metaschemas = metaschemas;
  }

  Resource addDocument(Located root) {
    String uri = UriReferences.encode(root.location().file());
    Resource outside =
        new Resource(root, uri, Vocabulary.of(options.defaultDraft()), ledger.current());
    readings.open(root);
    Resource resource = walk(root, outside, false);
    byFile.put(UriReferences.decode(uri), resource);
    claim(uri, resource);
    readings.identifiedSchemas(root).forEach(schema -> add(schema, resource));
    return resource;
  }

  /** The root resource of the file with this name, if it has been indexed. */
  @Nullable Resource file(String uri) {
    return byFile.get(UriReferences.decode(uri));
  }

  /** The resources that have this URI as their {@code $id} or file name, the earliest first. */
  List<Resource> claimants(String uri) {
    return byUri.getOrDefault(UriReferences.decode(uri), List.of());
  }

  /** The work on the files that read otherwise once a pointer has led into an unknown keyword. */
  Set<Ledger.Task> changedLate() {
    return changedLate;
  }

  @Nullable Resource resourceOf(Located schema) {
    return bySchema.get(schema);
  }

  boolean hasFormKeywords(Located schema) {
    return formFiles.contains(readings.sourceOf(schema));
  }

  /** An indexed schema in the spelling of JSON Schema. */
  Located asRead(Located schema) {
    return readings.asRead(schema);
  }

  /** Indexes a schema and its subschemas, unless that is done. Returns the resource it is in. */
  Resource add(Located schema, Resource around) {
    return bySchema.containsKey(schema)
        ? walk(schema, around, true)
        : ledger.apart(() -> walk(schema, around, true));
  }

  private Resource walk(Located schema, Resource around, boolean isLate) {
    Resource known = bySchema.get(schema);
    if (known != null) {
      Ledger.Task task = late.get(schema);
      if (task != null) {
        ledger.use(task);
      }
      return known;
    }
    int marks = marksOf(around);
    Resource resource = identify(schema, around);
    bySchema.put(schema, resource);
    if (isLate) {
      late.put(schema, ledger.current());
    }
    if (lint.isSchema(schema)) {
      readings
          .read(schema, resource.vocabulary.draft())
          .members()
          .forEach((name, value) -> addKeyword(name, value, schema, resource));
    }
    if (isLate && marksOf(around) > marks) {
      changedLate.add(Objects.requireNonNullElse(byFile.get(around.file()), around).task);
    }
    return resource;
  }

  /** Counts what bears on how the rest of a resource is read. */
  private int marksOf(Resource resource) {
    return resource.anchors.size() + resource.dynamicAnchors.size() + formFiles.size();
  }

  private void claim(String uri, Resource resource) {
    byUri.computeIfAbsent(UriReferences.decode(uri), unused -> new ArrayList<>()).add(resource);
  }

  private Resource identify(Located schema, Resource around) {
    boolean fileRoot = schema.equals(around.root);
    Located metaschema = schema.get("$schema");
    Vocabulary vocabulary =
        metaschema != null
                && metaschema.value().isTextual()
                && (fileRoot || schema.has("$id") || schema.has("id"))
            ? metaschemas.apply(metaschema, around.vocabulary)
            : around.vocabulary;
    JsonNode id = schema.value().path(vocabulary.idKeyword());
    // Up to draft 7, "$ref" hides all its siblings.
    boolean hidden =
        schema.has("$ref") && !fileRoot && !vocabulary.draft().isAtLeast(Draft.DRAFT_2019_09);
    String written = id.isTextual() && !hidden && !readings.ignoresId(schema) ? id.textValue() : "";
    String base = UriReferences.resolve(around.base, UriReferences.withoutFragment(written));
    Resource resource = around;
    if (fileRoot || !base.equals(around.base)) {
      resource =
          new Resource(
              schema,
              base,
              options.applyIgnoredKeywords() ? vocabulary.applyingIgnoredKeywords() : vocabulary,
              ledger.current());
      claim(base, resource);
    }
    if (!UriReferences.fragment(written).isEmpty()) {
      resource.anchors.put(UriReferences.fragment(written), schema);
    }
    return resource;
  }

  private void addKeyword(String name, Located value, Located schema, Resource resource) {
    if (name.startsWith("x-jsf-")) {
      if (options.dialect() == Dialect.STANDARD) {
        warnOfFormKeywords(value);
        return;
      }
      formFiles.add(readings.sourceOf(schema));
    }
    Shape shape = resource.vocabulary.shapes().getOrDefault(name, Vocabulary.FORM.get(name));
    if (shape == null) {
      if (!readings.accountsFor(name, value)) {
        lint.unknown(name, value);
      }
    } else if (!isBlankWording(name, value) && lint.fits(name, value, shape)) {
      shape
          .subschemas(value)
          .forEach(subschema -> walk(subschema, resource, late.containsKey(schema)));
      switch (name) {
        case "$anchor" -> resource.anchors.put(value.value().asText(), schema);
        case "$dynamicAnchor" -> {
          resource.anchors.putIfAbsent(value.value().asText(), schema);
          resource.dynamicAnchors.put(value.value().asText(), schema);
        }
        case "$recursiveAnchor" -> {
          if (value.value().booleanValue() && schema.equals(resource.root)) {
            resource.dynamicAnchors.put("", schema);
          }
        }
        default -> {}
      }
    }
  }

  /** Servers that build schemas often write null for a text that they do not have. */
  private static boolean isBlankWording(String name, Located value) {
    return value.value().isNull()
        && (name.equals("title") || name.equals("description") || name.startsWith("x-jsf-"));
  }

  private void warnOfFormKeywords(Located first) {
    if (warnedFiles.add(first.location().file())) {
      problems.add(
          Problem.warning(
                  "ignored-form-keywords",
                  first.location(),
                  "The x-jsf-* keywords have no effect in the standard dialect.")
              .withHint("Set the dialect to form or auto to apply them."));
    }
  }
}
