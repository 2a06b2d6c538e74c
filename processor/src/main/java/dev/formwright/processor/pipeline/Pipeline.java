package dev.formwright.processor.pipeline;

import dev.formwright.processor.generate.CodeGenerator;
import dev.formwright.processor.lint.FormAdvice;
import dev.formwright.processor.settings.Configuration;
import dev.formwright.processor.settings.Settings;
import dev.formwright.processor.source.SourceFile;
import dev.formwright.processor.unit.SchemaUnit;
import dev.formwright.runtime.link.Documents;
import dev.formwright.runtime.load.SchemaLoader;
import dev.formwright.runtime.model.SchemaModel;
import dev.formwright.runtime.problem.Problems;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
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
    LoadedSchemas loaded = load(request.sources(), request.configuration(), progress);

    Set<String> allowed = new HashSet<>();
    loaded.units().forEach(unit -> allowed.addAll(unit.schemaOptions().allowedProblems()));
    Problems ofGenerator = new Problems(allowed);
    List<SourceFile> sources =
        CodeGenerator.generate(
            loaded.units(),
            request.targetPackage(),
            ofGenerator,
            file -> progress.accept("Generating from " + file));

    Problems all = new Problems(Set.of());
    loaded.problems().forEach(all::add);
    ofGenerator.toList().forEach(all::add);
    return new Generation(
        ofGenerator.hasErrors() ? List.of() : sources, all.toList(), loaded.filesRead());
  }

  /** The stages before generation, for goals that only need the schema models. */
  public static LoadedSchemas load(
      SchemaSources sources, Configuration configuration, Consumer<String> progress) {
    List<String> files = sources.files();
    configuration.requireMatches(files);
    Documents documents = sources.open();
    documents.offer(files);

    List<SchemaUnit> units = new ArrayList<>();
    Problems all = new Problems(Set.of());
    for (String file : files) {
      progress.accept("Reading " + file);
      Settings settings = configuration.settingsFor(file);
      Problems problems = new Problems(settings.schemaOptions().allowedProblems());
      SchemaModel model = SchemaLoader.load(file, documents, settings.schemaOptions(), problems);
      if (model != null) {
        FormAdvice.check(model, problems);
        if (!problems.hasErrors()) {
          units.add(new SchemaUnit(file, model, settings.schemaOptions(), settings.typeOptions()));
        }
      }
      problems.toList().forEach(all::add);
    }
    return new LoadedSchemas(List.copyOf(units), all.toList(), Set.copyOf(documents.filesRead()));
  }
}
