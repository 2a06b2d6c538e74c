package dev.formwright.processor.drift;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.schemas.Comparison;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.Set;

/** Files that are lowered into the schema model. */
final class SchemaKind implements SourceKind {
  @Override
  public String name() {
    return "schema";
  }

  @Override
  public List<Input> inputs(LoadedSchemas loaded) {
    return loaded.units().stream()
        .filter(unit -> unit.part() == null)
        .map(unit -> new Input(unit.file(), unit.schemaOptions(), unit.model().documents()))
        .toList();
  }

  @Override
  public List<Finding> compare(String file, Lock.Source source, Lock lock, LoadedSchemas today) {
    Problems problems = new Problems(Set.of());
    SchemaModel baseline = SchemaLoader.load(file, lock.open(source), source.options(), problems);
    if (baseline == null) {
      throw new SchemaException(problems.toList().stream().filter(Problem::isError).toList());
    }
    return today.units().stream()
        .filter(unit -> unit.file().equals(file))
        .flatMap(
            unit ->
                Comparison.of(file, baseline, unit.model(), ValidationOptions.defaults()).stream())
        .toList();
  }
}
