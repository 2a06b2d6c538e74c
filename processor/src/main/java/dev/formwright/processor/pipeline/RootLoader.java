package dev.formwright.processor.pipeline;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaRoot;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.Severity;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/** Loads parts of one file, and finds the files that each was read from. */
record RootLoader(Documents documents, SchemaOptions options) {

  Map<SchemaRoot, SchemaModel> load(Collection<Located> schemas, Problems problems) {
    List<SchemaRoot> roots =
        schemas.stream().map(each -> SchemaRoot.at(each.location())).distinct().toList();
    Map<SchemaRoot, SchemaModel> models =
        SchemaLoader.loadParts(roots, documents, options, problems);
    Map<SchemaRoot, SchemaModel> ordered = new LinkedHashMap<>();
    roots.stream().filter(models::containsKey).forEach(root -> ordered.put(root, models.get(root)));
    return ordered;
  }

  List<Located> sourcesOf(SchemaModel model) {
    return model.files().get().stream()
        .map(file -> Objects.requireNonNull(documents.open(file.name(), options)))
        .toList();
  }

  /** For a schema that the build can do without. */
  static Problem asWarning(Problem problem, String consequence) {
    return problem.isError()
        ? problem
            .withSeverity(Severity.WARNING)
            .withHint(problem.hint() == null ? consequence : problem.hint() + " " + consequence)
        : problem;
  }
}
