package dev.formwright.processor.pipeline;

import dev.formwright.processor.codegen.CodeGenerator;
import dev.formwright.processor.codegen.machines.MachineGenerator;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.docs.SchemaPage;
import dev.formwright.processor.docs.WorkflowPage;
import dev.formwright.processor.drift.lock.PinnedTypes;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FileSettings;
import dev.formwright.processor.lint.FormAdvice;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Consumer;

/** Discovers, loads, lints and generates. A broken file does not stop the others. */
public final class Pipeline {
  private Pipeline() {}

  /**
   * Turns schemas into sources, and writes nothing.
   *
   * @param progress is told what is being worked on
   */
  public static Generation generate(GenerationRequest request, Consumer<String> progress) {
    TypedSchemas typed = type(request, progress);
    LoadedSchemas loaded = typed.loaded();
    TypeModel types = typed.types();
    Problems ofGenerator = problemsAllowedIn(loaded);
    typed.typeProblems().forEach(ofGenerator::addFatal);
    // Only generation reads versions, so that fetching can replace a damaged version file.
    Documents beside = request.sources().open();
    Map<String, String> versions = VersionFile.readAll(loaded.units(), beside, ofGenerator);
    List<SourceFile> ofSchemas =
        CodeGenerator.generate(
            types, loaded.units(), versions, file -> progress.accept("Generating from " + file));
    List<SourceFile> sources =
        new MachineGenerator(types, request.targetPackage(), ofGenerator)
            .addTo(ofSchemas, loaded.workflows());

    Problems all = new Problems(Set.of());
    loaded.problems().forEach(all::add);
    ofGenerator.toList().forEach(all::add);
    Set<Path> filesRead = new HashSet<>(loaded.filesRead());
    filesRead.addAll(beside.filesRead());
    return new Generation(ofGenerator.hasErrors() ? List.of() : sources, all.toList(), filesRead);
  }

  /** The stages before code is emitted: loads the schemas and works out their Java types. */
  public static TypedSchemas type(GenerationRequest request, Consumer<String> progress) {
    LoadedSchemas loaded = load(request.sources(), request.configuration(), progress);
    Problems problems = problemsAllowedIn(loaded);
    TypeModel types =
        PinnedTypes.of(loaded.units(), request.targetPackage(), request.pins(), problems);
    return new TypedSchemas(loaded, types, problems.toList());
  }

  /** A Markdown page for each file, by its path. */
  public static Map<String, String> describe(TypedSchemas typed) {
    Map<String, String> pages = SchemaPage.of(typed.loaded().units(), typed.types());
    typed.loaded().workflows().forEach(unit -> pages.put(unit.file(), WorkflowPage.of(unit)));
    return pages;
  }

  private static Problems problemsAllowedIn(LoadedSchemas loaded) {
    Set<String> allowed = new HashSet<>();
    loaded.units().forEach(unit -> allowed.addAll(unit.schemaOptions().allowedProblems()));
    return new Problems(allowed);
  }

  /** The stages before generation, for goals that only need the schema models. */
  public static LoadedSchemas load(
      SchemaSources sources, Configuration configuration, Consumer<String> progress) {
    configuration.requireMatches(sources.files());
    return load(
        sources,
        configuration,
        progress,
        (loader, files) -> {
          List<SchemaUnit> units = loader.load(files);
          loader.reportUnmatchedOperations();
          return units;
        });
  }

  /**
   * Loads one unit for each file, be it an OpenAPI document, for callers that pick a part
   * themselves.
   */
  public static LoadedSchemas loadWhole(SchemaSources sources, Configuration configuration) {
    configuration.requireMatches(sources.files());
    return load(sources, configuration, step -> {}, UnitLoader::loadWhole);
  }

  /** Loads some of a build's files, so the configuration may also speak of others. */
  public static LoadedSchemas loadPart(
      SchemaSources sources, Configuration configuration, Consumer<String> progress) {
    return load(sources, configuration, progress, UnitLoader::load);
  }

  private static LoadedSchemas load(
      SchemaSources sources,
      Configuration configuration,
      Consumer<String> progress,
      BiFunction<UnitLoader, Map<String, FileSettings>, List<SchemaUnit>> loading) {
    List<String> files = sources.files();
    Documents documents = sources.open();
    WorkflowFiles workflowFiles = new WorkflowFiles(files, documents, configuration);
    documents.offer(workflowFiles.schemas());

    Map<String, FileSettings> settings = new LinkedHashMap<>();
    for (String file : workflowFiles.schemas()) {
      progress.accept("Reading " + file);
      settings.put(file, configuration.settingsFor(file));
    }
    Problems all = new Problems(Set.of());
    List<SchemaUnit> units = loading.apply(new UnitLoader(documents, all), settings);
    FormAdvice.check(units.stream().map(SchemaUnit::model).toList(), all);
    List<WorkflowUnit> workflows = workflowFiles.check(units, all);
    return new LoadedSchemas(
        List.copyOf(units), workflows, all.toList(), Set.copyOf(documents.filesRead()));
  }
}
