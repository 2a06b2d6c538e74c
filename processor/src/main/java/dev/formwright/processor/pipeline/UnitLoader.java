package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.FileSettings;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.loading.link.OpenApiFiles;
import dev.formwright.runtime.internal.loading.link.WrittenTargets;
import dev.formwright.runtime.internal.loading.openapi.ApiContents;
import dev.formwright.runtime.internal.loading.openapi.ApiOperation;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Loads the schema files and OpenAPI documents of a run. */
final class UnitLoader {
  private final Documents documents;
  private final Problems problems;
  private final OperationFilter operations = new OperationFilter();
  private final List<SchemaUnit> units = new ArrayList<>();

  UnitLoader(Documents documents, Problems problems) {
    this.documents = documents;
    this.problems = problems;
  }

  /** The units of the files without errors, in which a document has one for each of its parts. */
  List<SchemaUnit> load(Map<String, FileSettings> files) {
    Map<String, FileSettings> plain = new LinkedHashMap<>();
    files.forEach(
        (file, settings) -> {
          Located document = asDocument(file, settings);
          if (document != null) {
            addDocument(file, document, settings);
          } else {
            plain.put(file, settings);
          }
        });
    Map<String, Located> inDocuments = new HashMap<>();
    units.forEach(
        unit ->
            unit.sources().forEach(source -> inDocuments.put(source.location().file(), source)));
    Map<String, FileSettings> shared = new LinkedHashMap<>(plain);
    shared.keySet().retainAll(inDocuments.keySet());
    plain.keySet().removeAll(shared.keySet());
    addFiles(plain, problems);
    // A file that a document refers to is checked as a part of it, and keeps a root of its own
    // where it can have one.
    shared
        .keySet()
        .removeIf(
            file ->
                !FieldMap.looksLikeSchema(Objects.requireNonNull(inDocuments.get(file)).value())
                    && !FieldMap.isOne(file, inDocuments.get(file).value()));
    addFiles(shared, new Problems(Set.of()));
    return List.copyOf(units);
  }

  /**
   * One unit for each file. That of a document allows anything, and has the options with which to
   * read its parts.
   */
  List<SchemaUnit> loadWhole(Map<String, FileSettings> files) {
    Map<String, FileSettings> asRead = new LinkedHashMap<>(files);
    asRead.replaceAll(
        (file, settings) ->
            new FileSettings(
                asDocument(file, settings) == null
                    ? settings.schemaOptions()
                    : ApiContents.optionsFrom(settings.schemaOptions()),
                settings.typeOptions()));
    addFiles(asRead, problems);
    return List.copyOf(units);
  }

  void reportUnmatchedOperations() {
    operations.reportUnmatched(problems);
  }

  private @Nullable Located asDocument(String file, FileSettings settings) {
    Located content = new WrittenTargets(documents, settings.schemaOptions()).file(file);
    return content != null && OpenApiFiles.isDocument(content.value()) ? content : null;
  }

  private void addDocument(String file, Located document, FileSettings settings) {
    try {
      ApiContents contents = ApiContents.of(document, documents, settings.schemaOptions());
      List<ApiOperation> selected =
          operations.select(file, contents.operations(), settings.operations());
      List<SchemaUnit> parts =
          new ApiLoader(file, contents, settings.typeOptions(), documents)
              .load(selected, settings.operations().isEmpty(), problems);
      if (parts.isEmpty() && !problems.hasErrors()) {
        problems.add(
            Problem.warning(
                "empty-document",
                document.location(),
                "This OpenAPI document gives no types, because nothing that is selected has a component or a JSON body."));
      }
      units.addAll(parts);
    } catch (SchemaException unusable) {
      unusable.problems().forEach(problems::addFatal);
    }
  }

  private void addFiles(Map<String, FileSettings> files, Problems found) {
    Map<SchemaRoot, SchemaOptions> roots = new LinkedHashMap<>();
    files.forEach((file, settings) -> roots.put(SchemaRoot.of(file), settings.schemaOptions()));
    Map<SchemaRoot, SchemaModel> models = SchemaLoader.load(roots, documents, found);
    files.forEach(
        (file, settings) -> {
          SchemaModel model = models.get(SchemaRoot.of(file));
          if (model != null) {
            units.add(
                unit(
                    SchemaRoot.of(file),
                    model,
                    settings,
                    definitionsOf(file, model, settings, found)));
          }
        });
  }

  /** They are loaded apart, so that asking for them changes nothing else. */
  private List<SchemaUnit> definitionsOf(
      String file, SchemaModel model, FileSettings settings, Problems found) {
    Located content = Objects.requireNonNull(documents.open(file, settings.schemaOptions()));
    if (!(settings.allDefinitions() || Nodes.allowsAnything(model.root()))
        || OpenApiFiles.isDocument(content.value())) {
      return List.of();
    }
    Problems own = new Problems(Set.of());
    List<SchemaUnit> definitions = new ArrayList<>();
    new RootLoader(documents, settings.schemaOptions())
        .load(OpenApiFiles.namedSchemas(content).values(), own)
        .forEach((root, each) -> definitions.add(unit(root, each, settings, List.of())));
    Set<Problem> known = Set.copyOf(found.toList());
    own.toList().stream()
        .filter(each -> !known.contains(each))
        .forEach(
            each ->
                found.add(
                    settings.allDefinitions()
                        ? each
                        : RootLoader.asWarning(
                            each, "Unless a schema refers to it, this definition gets no type.")));
    return List.copyOf(definitions);
  }

  private SchemaUnit unit(
      SchemaRoot root, SchemaModel model, FileSettings settings, List<SchemaUnit> definitions) {
    SchemaOptions options = settings.schemaOptions();
    return new SchemaUnit(
        root,
        model,
        options,
        settings.typeOptions(),
        new RootLoader(documents, options).sourcesOf(model),
        null,
        definitions);
  }
}
