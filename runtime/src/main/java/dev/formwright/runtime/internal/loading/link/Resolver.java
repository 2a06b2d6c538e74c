package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.SchemaDocument;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;

/** Follows references for the roots that are lowered together, opening files as they are needed. */
public final class Resolver {
  private final Documents documents;
  private final SchemaOptions options;
  private final Problems problems;
  private final SchemaIndex index;
  private final Ledger ledger;
  private final boolean shared;
  private final Map<String, Opened> opened = new TreeMap<>();
  private final Set<String> fieldMaps = new HashSet<>();
  private final List<Lookup> lookups = new ArrayList<>();
  private @Nullable Map<String, String> filesById;

  private record Opened(SchemaDocument document, Ledger.Task task) {}

  /** A URI that some work looked for, and what it found. */
  private record Lookup(Ledger.Task task, String uri, @Nullable Resource found) {}

  /**
   * Starts with no file open.
   *
   * @param shared whether there are several roots, which must not see each other's {@code $id}s
   */
  public Resolver(
      Documents documents,
      SchemaOptions options,
      Problems problems,
      Ledger ledger,
      boolean shared) {
    this.documents = documents;
    this.options = options;
    this.problems = problems;
    this.ledger = ledger;
    this.shared = shared;
    this.index = new SchemaIndex(options, problems, ledger, this::vocabularyOf);
  }

  /** The schema at a pointer into a file. Throws {@link SchemaException} if there is none. */
  public Subschema root(Located document, String pointer) {
    Resource file = indexed(document);
    Located schema =
        pointer.isEmpty() || pointer.startsWith("/")
            ? findPointer(file, pointer, (step, known) -> {})
            : null;
    if (schema == null) {
      throw new SchemaException(
          Problem.error(
              "unresolved-ref",
              document.location(),
              "The file has no schema at #" + pointer + "."));
    }
    return enter(schema, index.add(schema, file), Map.of(), options.dialect() == Dialect.FORM);
  }

  private Resource indexed(Located document) {
    Resource known = index.file(UriReferences.encode(document.location().file()));
    if (known != null) {
      ledger.use(known.task);
      return known;
    }
    return ledger.apart(() -> index.addDocument(asSchema(noted(document))));
  }

  /** Whether the roots come from different sources, so that each must mean what it means alone. */
  public boolean isShared() {
    return shared;
  }

  public WrittenTargets writtenTargets() {
    return new WrittenTargets(documents, options);
  }

  /** A schema that another leads to by other means than a reference. */
  public Subschema at(Subschema from, Located schema) {
    Resource file =
        indexed(Objects.requireNonNull(documents.open(schema.location().file(), options)));
    return enter(schema, index.add(schema, file), from.dynamicScope(), from.form());
  }

  private Located noted(Located document) {
    ledger.use(
        opened
            .computeIfAbsent(
                document.location().file(),
                name -> new Opened(new SchemaDocument(name, document.value()), new Ledger.Task()))
            .task());
    return document;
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

  /** Each file that was read, in the order of their names, with the roots that need it. */
  public Map<SchemaDocument, BitSet> opened() {
    Map<SchemaDocument, BitSet> files = new LinkedHashMap<>();
    opened.values().forEach(each -> files.put(each.document(), ledger.rootsOf(each.task())));
    return files;
  }

  /** The roots for which a reference might lead elsewhere if each were read alone. */
  public BitSet doubtfulRoots() {
    BitSet doubtful = new BitSet();
    for (Ledger.Task file : index.changedLate()) {
      BitSet readers = ledger.rootsOf(file);
      if (readers.cardinality() > 1) {
        doubtful.or(readers);
      }
    }
    for (Lookup lookup : lookups) {
      for (Resource rival : index.claimants(lookup.uri())) {
        if (!rival.equals(lookup.found())) {
          BitSet seeingBoth = ledger.rootsOf(lookup.task());
          seeingBoth.and(ledger.rootsOf(rival.task));
          doubtful.or(seeingBoth);
        }
      }
    }
    return doubtful;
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
    Subschema entered =
        new Subschema(
            index.asRead(schema),
            resource,
            dynamicScope,
            (form || index.hasFormKeywords(schema)) && !isInFieldMap(schema));
    IgnoredKeywords.warnOf(entered, problems);
    return entered;
  }

  private @Nullable Resource findResource(Resource from, String reference, Located written) {
    if (reference.isEmpty()) {
      return from;
    }
    String uri = UriReferences.resolve(from.base, reference);
    try {
      List<String> tried = new ArrayList<>();
      Resource found = open(uri, from, tried);
      if (found == null) {
        // Files that name a public $id still expect their neighbours on disk to be found.
        found =
            open(UriReferences.resolve(UriReferences.encode(from.file()), reference), from, tried);
      }
      String sibling = found != null ? null : fileWithId(uri);
      found = sibling == null ? found : open(UriReferences.encode(sibling), from, tried);
      Located standard = found != null ? null : documents.metaschema(uri);
      if (standard != null) {
        // The user's copy still comes first if it is known by the other of http and https.
        found = open(standard.location().file(), from, tried);
        found = found != null ? found : indexed(standard);
      }
      if (shared) {
        for (String each : tried) {
          lookups.add(new Lookup(ledger.current(), each, found));
        }
      }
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

  private @Nullable String fileWithId(String uri) {
    if (filesById == null) {
      filesById = documents.filesById(options);
    }
    return filesById.get(uri);
  }

  private @Nullable Resource open(String uri, Resource from, List<String> tried) {
    tried.add(uri);
    Resource claimant =
        index.claimants(uri).stream()
            .filter(each -> !shared || each.file().equals(from.file()))
            .findFirst()
            .orElse(null);
    Resource file = index.file(uri);
    Resource known = claimant != null && (shared || file == null) ? claimant : file;
    if (known != null) {
      ledger.use(known.task);
      return known;
    }
    Located document = read(uri);
    return document == null ? null : indexed(document);
  }

  private @Nullable Located read(String uri) {
    return documents.open(UriReferences.isAbsolute(uri) ? uri : UriReferences.decode(uri), options);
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
    return findPointer(resource, fragment, (step, known) -> reportMissing(written, step, known));
  }

  /** The consumer is told of a step that leads nowhere, and of the names that would have done. */
  private @Nullable Located findPointer(
      Resource resource, String pointer, BiConsumer<String, Set<String>> onMissing) {
    Located at = resource.root;
    Resource around = resource;
    for (String step : Pointers.split(pointer)) {
      Located next = at.step(step);
      if (next == null) {
        onMissing.accept(step, at.members().keySet());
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
    if (metaschema != null) {
      noted(metaschema);
    }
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
