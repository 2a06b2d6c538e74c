package dev.formwright.runtime.internal.loading;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.Ledger;
import dev.formwright.runtime.internal.loading.link.Resolver;
import dev.formwright.runtime.internal.loading.lower.Disagreement;
import dev.formwright.runtime.internal.loading.lower.Lowering;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.LimitExceededException;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Loads schemas, for the build and for {@code Schema} alike. Roots are lowered together wherever
 * that gives each the meaning it has alone, so that what they refer to is lowered once.
 */
public final class SchemaLoader {
  private final Documents documents;
  private final SchemaOptions options;
  private final Problems problems;
  private final Map<SchemaRoot, SchemaModel> models;
  private final boolean ofOneSource;

  private SchemaLoader(
      Documents documents,
      SchemaOptions options,
      Problems problems,
      Map<SchemaRoot, SchemaModel> models,
      boolean ofOneSource) {
    this.ofOneSource = ofOneSource;
    this.documents = documents;
    this.options = options;
    this.problems = problems;
    this.models = models;
  }

  /** The model of a whole file, or null if errors were found. All problems go to the collection. */
  public static @Nullable SchemaModel load(
      String file, Documents documents, SchemaOptions options, Problems problems) {
    SchemaRoot root = SchemaRoot.of(file);
    return load(Map.of(root, options), documents, problems).get(root);
  }

  /**
   * The models of the roots in which no errors were found. All problems go to the collection.
   *
   * @param roots each with the options for it and for all that it refers to
   */
  public static Map<SchemaRoot, SchemaModel> load(
      Map<SchemaRoot, SchemaOptions> roots, Documents documents, Problems problems) {
    Map<List<Object>, List<SchemaRoot>> groups = new LinkedHashMap<>();
    roots.forEach(
        (root, options) ->
            groups.computeIfAbsent(valuesOf(options), unused -> new ArrayList<>()).add(root));
    Map<SchemaRoot, SchemaModel> models = new HashMap<>();
    for (List<SchemaRoot> group : groups.values()) {
      new SchemaLoader(
              documents, Objects.requireNonNull(roots.get(group.get(0))), problems, models, false)
          .loadAll(group);
    }
    return models;
  }

  /**
   * The same for the parts of one source, such as the components of a document, which see each
   * other's {@code $id}s.
   */
  public static Map<SchemaRoot, SchemaModel> loadParts(
      List<SchemaRoot> roots, Documents documents, SchemaOptions options, Problems problems) {
    Map<SchemaRoot, SchemaModel> models = new HashMap<>();
    if (!roots.isEmpty()) {
      new SchemaLoader(documents, options, problems, models, true).loadAll(roots);
    }
    return models;
  }

  private void loadAll(List<SchemaRoot> group) {
    Deque<List<SchemaRoot>> waiting = new ArrayDeque<>(List.of(group));
    while (!waiting.isEmpty()) {
      waiting.addAll(attempt(waiting.remove()));
    }
  }

  private static List<Object> valuesOf(SchemaOptions options) {
    return List.of(
        options.dialect(),
        options.formProfile(),
        options.defaultDraft(),
        options.assertFormats(),
        options.applyIgnoredKeywords(),
        options.openApiKeywords(),
        options.operators(),
        options.formats(),
        options.allowedProblems(),
        options.refMappings(),
        options.limits());
  }

  /** Loads roots together, or else gives the smaller groups in which to try again. */
  private List<List<SchemaRoot>> attempt(List<SchemaRoot> group) {
    Map<SchemaRoot, Located> readable = open(group);
    List<SchemaRoot> roots = List.copyOf(readable.keySet());
    Ledger ledger = new Ledger();
    Problems own = new Problems(options.allowedProblems(), ledger::fail);
    List<Problem> fatal;
    try {
      fatal =
          failuresOf(
              group.get(0),
              () ->
                  lower(readable, own, ledger)
                      .forEach((i, model) -> models.put(roots.get(i), model)));
    } catch (Disagreement disagreement) {
      Map<Boolean, List<SchemaRoot>> sides =
          IntStream.range(0, roots.size())
              .boxed()
              .collect(
                  Collectors.groupingBy(
                      disagreement::includes,
                      TreeMap::new,
                      Collectors.mapping(roots::get, Collectors.toList())));
      return sides.size() > 1 ? List.copyOf(sides.values()) : roots.stream().map(List::of).toList();
    }
    if (!fatal.isEmpty() && group.size() > 1) {
      // Halving finds the roots that are to blame, and lets most others go on sharing.
      return Stream.of(
              roots.subList(0, roots.size() / 2), roots.subList(roots.size() / 2, roots.size()))
          .filter(half -> !half.isEmpty())
          .toList();
    }
    own.toList().forEach(problems::add);
    fatal.forEach(problems::addFatal);
    return List.of();
  }

  /** The file of each root that has a readable one. */
  private Map<SchemaRoot, Located> open(List<SchemaRoot> roots) {
    Map<SchemaRoot, Located> readable = new LinkedHashMap<>();
    for (SchemaRoot root : roots) {
      failuresOf(root, () -> readable.put(root, open(root.document()))).forEach(problems::addFatal);
    }
    return readable;
  }

  private Located open(String file) {
    Located document = documents.open(file, options);
    if (document == null) {
      throw new SchemaException(
          Problem.error("unreadable-file", Location.startOf(file), "There is no such file."));
    }
    return document;
  }

  private Map<Integer, SchemaModel> lower(
      Map<SchemaRoot, Located> roots, Problems own, Ledger ledger) {
    Resolver resolver =
        new Resolver(documents, options, own, ledger, !ofOneSource && roots.size() > 1);
    Lowering lowering = new Lowering(resolver, options, own, ledger);
    roots.forEach(
        (root, document) -> {
          ledger.startRoot();
          if (root.pointer().isEmpty()) {
            checkEnvelope(document, own);
          }
          lowering.add(resolver.root(document, root.pointer()));
        });
    return lowering.complete();
  }

  /** Does the work, and gives the errors that ended it early. */
  private static List<Problem> failuresOf(SchemaRoot root, Runnable work) {
    try {
      work.run();
      return List.of();
    } catch (SchemaException unusable) {
      return unusable.problems();
    } catch (LimitExceededException exceeded) {
      return pastALimit(root.document(), String.valueOf(exceeded.getMessage()));
    } catch (StackOverflowError tooDeep) {
      return pastALimit(
          root.document(), "The schema is nested too deeply for this thread's stack.");
    }
  }

  /** An API's reply saved as it came would otherwise be a schema that allows anything. */
  private static void checkEnvelope(Located document, Problems problems) {
    Located data = document.get("data");
    if (data != null && !FieldMap.looksLikeSchema(document.value())) {
      Located nested = data.get("schema");
      Located schema = nested != null ? nested : data;
      if (FieldMap.looksLikeSchema(schema.value())) {
        problems.add(
            Problem.error(
                    "wrapped-schema",
                    data.location(),
                    "The schema is still inside the envelope of an API's reply.")
                .withHint("Keep only the value at " + schema.location().pointer() + "."));
      }
    }
  }

  private static List<Problem> pastALimit(String file, String message) {
    return List.of(Problem.error("limit-exceeded", Location.startOf(file), message));
  }
}
