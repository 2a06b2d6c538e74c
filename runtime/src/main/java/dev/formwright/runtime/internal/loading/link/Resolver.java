package dev.formwright.runtime.internal.loading.link;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Follows references for one root schema, opening files as they are needed. */
public final class Resolver {
  private final Documents documents;
  private final SchemaOptions options;
  private final Problems problems;
  private final SchemaIndex index;
  private final Map<String, JsonNode> opened = new LinkedHashMap<>();
  private final Set<String> fieldMaps = new HashSet<>();
  private final Subschema root;

  public Resolver(Located document, Documents documents, SchemaOptions options, Problems problems) {
    this.documents = documents;
    this.options = options;
    this.problems = problems;
    this.index = new SchemaIndex(options, problems, this::vocabularyOf);
    opened.put(document.location().file(), document.value());
    Located schema = asSchema(document);
    this.root =
        enter(schema, index.addDocument(schema), Map.of(), options.dialect() == Dialect.FORM);
  }

  private Located asSchema(Located document) {
    if (!FieldMap.isOne(document.location().file(), document.value())) {
      return document;
    }
    fieldMaps.add(document.location().file());
    return FieldMap.toSchema(document, problems);
  }

  /** Whether a schema was translated from a field map, which has no dialects. */
  public boolean isInFieldMap(Located schema) {
    return fieldMaps.contains(schema.location().file());
  }

  public Subschema root() {
    return root;
  }

  /** The content of each file that has been needed so far, the root's first. */
  public Map<String, JsonNode> opened() {
    return Collections.unmodifiableMap(opened);
  }

  /** A schema that is written inside another. */
  public Subschema within(Subschema parent, Located schema) {
    return enter(
        schema, index.add(schema, parent.resource()), parent.dynamicScope(), parent.form());
  }

  /** The target of a {@code $ref}, {@code $dynamicRef} or {@code $recursiveRef}; null if broken. */
  public @Nullable Subschema follow(Subschema from, String keyword) {
    Located reference = from.get(keyword);
    if (reference == null) {
      return null;
    }
    String text = reference.value().asText();
    Resource resource =
        findResource(from.resource(), UriReferences.withoutFragment(text), reference);
    String fragment = UriReferences.fragment(text);
    Located target = resource == null ? null : findFragment(resource, fragment, reference);
    if (resource == null || target == null) {
      return null;
    }
    if (!keyword.equals("$ref") && target.equals(resource.dynamicAnchors.get(fragment))) {
      target = from.dynamicScope().getOrDefault(fragment, target);
    }
    return enter(target, index.add(target, resource), from.dynamicScope(), from.form());
  }

  private Subschema enter(
      Located schema, Resource resource, Map<String, Located> outer, boolean form) {
    Map<String, Located> dynamicScope = outer;
    if (!outer.keySet().containsAll(resource.dynamicAnchors.keySet())) {
      dynamicScope = new TreeMap<>(resource.dynamicAnchors);
      dynamicScope.putAll(outer);
    }
    return new Subschema(
        schema,
        resource,
        dynamicScope,
        (form || index.hasFormKeywords(resource.file())) && !isInFieldMap(schema));
  }

  private @Nullable Resource findResource(Resource from, String reference, Located written) {
    if (reference.isEmpty()) {
      return from;
    }
    String uri = UriReferences.resolve(from.base, reference);
    try {
      Resource found = open(uri);
      // Files that name a public $id still expect their neighbours on disk to be found.
      found =
          found != null
              ? found
              : open(UriReferences.resolve(UriReferences.encode(from.file()), reference));
      String sibling = found != null ? null : documents.fileWithId(uri, options);
      found = sibling == null ? found : open(UriReferences.encode(sibling));
      if (found == null) {
        problems.add(missingFile(uri, written));
      }
      return found;
    } catch (SchemaException unreadable) {
      unreadable.problems().forEach(problems::add);
      problems.add(
          Problem.error(
              "unresolved-ref", written.location(), "The file " + uri + " cannot be read."));
      return null;
    }
  }

  private @Nullable Resource open(String uri) {
    Resource known = index.resource(uri);
    Located document = known != null ? null : read(uri);
    return document == null ? known : index.addDocument(asSchema(document));
  }

  private @Nullable Located read(String uri) {
    Located document =
        documents.open(UriReferences.isAbsolute(uri) ? uri : UriReferences.decode(uri), options);
    if (document != null) {
      opened.put(document.location().file(), document.value());
    }
    return document;
  }

  private Problem missingFile(String uri, Located written) {
    if (!UriReferences.isAbsolute(uri)
        || options.refMappings().keySet().stream().anyMatch(uri::startsWith)) {
      return Problem.error(
          "unresolved-ref", written.location(), "There is no file for " + uri + ".");
    }
    String prefix = uri.substring(0, Math.max(uri.lastIndexOf('/'), uri.lastIndexOf(':')) + 1);
    return Problem.error(
            "unmapped-ref",
            written.location(),
            "No mapping covers " + uri + ", and schemas are never fetched.")
        .withHint(
            "Save it in a folder and add <refMapping><prefix>"
                + prefix
                + "</prefix><directory>FOLDER</directory></refMapping>, or SchemaOptions.withRefMapping at run time.");
  }

  private @Nullable Located findFragment(Resource resource, String fragment, Located written) {
    if (!fragment.isEmpty() && !fragment.startsWith("/")) {
      Located anchored = resource.anchors.get(fragment);
      if (anchored == null) {
        reportMissing(written, fragment, resource.anchors.keySet());
      }
      return anchored;
    }
    Located at = resource.root;
    Resource around = resource;
    for (String step : Pointers.split(fragment)) {
      boolean item =
          step.matches("0|[1-9][0-9]{0,8}") && Integer.parseInt(step) < at.items().size();
      Located next = item ? at.items().get(Integer.parseInt(step)) : at.get(step);
      if (next == null) {
        reportMissing(written, step, at.members().keySet());
        return null;
      }
      at = next;
      around = Objects.requireNonNullElse(index.resourceOf(at), around);
    }
    // A pointer may lead into an unknown keyword, which the first walk passed by.
    index.add(at, around);
    return at;
  }

  private void reportMissing(Located written, String name, Set<String> candidates) {
    String message =
        "The reference "
            + written.value().asText()
            + " leads nowhere: \""
            + name
            + "\" does not exist.";
    problems.add(
        Problem.error("unresolved-ref", written.location(), message)
            .withHint(NearMiss.hint(name, candidates)));
  }

  private Vocabulary vocabularyOf(Located written, Vocabulary fallback) {
    String uri = written.value().asText();
    Draft draft = Vocabulary.draftOf(uri);
    if (draft != null) {
      return Vocabulary.of(draft);
    }
    String file =
        UriReferences.resolve(
            UriReferences.encode(written.location().file()), UriReferences.withoutFragment(uri));
    Located metaschema = read(file);
    draft =
        metaschema == null ? null : Vocabulary.draftOf(metaschema.value().path("$schema").asText());
    if (metaschema == null || draft == null) {
      String message =
          "The metaschema "
              + uri
              + " is unknown, so this is read as draft "
              + fallback.draft().label()
              + ".";
      problems.add(Problem.warning("unknown-metaschema", written.location(), message));
      return fallback;
    }
    Located listed = metaschema.get("$vocabulary");
    if (listed == null) {
      return Vocabulary.of(draft);
    }
    List<String> parts = new ArrayList<>();
    for (Map.Entry<String, Located> part : listed.members().entrySet()) {
      String name = part.getKey();
      if (name.startsWith("https://json-schema.org/draft/")) {
        parts.add(name.substring(name.lastIndexOf('/') + 1));
      } else if (part.getValue().value().booleanValue()) {
        String message = "The metaschema requires the unknown vocabulary " + name + ".";
        problems.add(Problem.error("unknown-vocabulary", written.location(), message));
      }
    }
    return Vocabulary.of(draft, parts);
  }
}
