package dev.formwright.processor.drift;

import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.workflows.WorkflowChange;
import dev.formwright.processor.drift.workflows.WorkflowComparison;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.input.settings.FileSettings;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.typemodel.naming.JavaNames;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;

/** Workflow files, each with its role files. */
final class WorkflowKind implements SourceKind {
  @Override
  public String name() {
    return "workflow";
  }

  @Override
  public List<Input> inputs(LoadedSchemas loaded) {
    return loaded.workflows().stream()
        .map(unit -> new Input(unit.file(), unit.settings().schemaOptions(), unit.documents()))
        .toList();
  }

  @Override
  public List<Finding> compare(String file, Lock.Source source, Lock lock, LoadedSchemas today) {
    Problems problems = new Problems(source.options().allowedProblems());
    FileSettings settings = new FileSettings(source.options(), TypeOptions.DEFAULTS);
    WorkflowUnit baseline = WorkflowUnit.read(file, lock.open(source), settings, problems);
    if (problems.hasErrors()) {
      throw new SchemaException(problems.toList().stream().filter(Problem::isError).toList());
    }
    return today.workflows().stream()
        .filter(unit -> unit.file().equals(file))
        .flatMap(unit -> WorkflowComparison.between(baseline, unit).stream())
        .map(change -> finding(file, change))
        .toList();
  }

  private static Finding finding(String file, WorkflowChange change) {
    String name = change.id() + ":" + change.subject();
    return switch (change.effect()) {
      case STRANDS -> finding(file, Direction.SEND, name, Impact.BREAKING, change);
      case SOURCE -> finding(file, Direction.SOURCE, name, Impact.BREAKING, change);
      // The mark keeps an accepted change from covering a later one to the same transition.
      case NARROWS ->
          finding(
              file,
              Direction.SEND,
              JavaNames.marked(name, change.message()),
              Impact.REVIEW,
              change);
      case EXTENDS -> finding(file, Direction.RECEIVE, name, Impact.REVIEW, change);
      case NONE -> finding(file, Direction.NONE, name, Impact.INFO, change);
    };
  }

  private static Finding finding(
      String file, Direction direction, String name, Impact impact, WorkflowChange change) {
    return new Finding(
        file, "", direction, name, impact, change.message(), change.location(), change.witness());
  }
}
