package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FileSettings;
import dev.formwright.processor.lint.GraphLint;
import dev.formwright.processor.lint.PayloadLint;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.WorkflowSource;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;

/** Tells the workflow and role files of a run from its schemas, and reads them. */
public final class WorkflowFiles {

  private record Reading(WorkflowUnit unit, Problems problems) {}

  private final List<Reading> readings = new ArrayList<>();
  private final Set<String> schemas = new TreeSet<>();
  private final List<Problem> strays = new ArrayList<>();

  public WorkflowFiles(List<String> files, Documents documents, Configuration configuration) {
    files.stream()
        .filter(WorkflowFiles::isWorkflow)
        .forEach(file -> readings.add(read(file, documents, configuration.settingsFor(file))));
    Set<String> included = new HashSet<>();
    readings.forEach(reading -> included.addAll(reading.unit().source().includedFiles()));
    readings.removeIf(
        reading -> included.contains(reading.unit().file()) && !isInCycle(reading.unit()));
    for (String file : files) {
      if (!included.contains(file) && !isWorkflow(file)) {
        addOther(file, documents, configuration.settingsFor(file).schemaOptions());
      }
    }
    readings.forEach(this::addPayloadSchema);
  }

  /** A role file that no workflow includes would otherwise pass for a schema. */
  private void addOther(String file, Documents documents, SchemaOptions options) {
    if (holdsTransitions(file, documents, options)) {
      strays.add(
          Problem.warning(
                  "unused-transitions",
                  Location.startOf(file),
                  "No workflow includes these transitions.")
              .withHint("List the file's path under \"transitions\" in a *.workflow.* file."));
    } else {
      schemas.add(file);
    }
  }

  private static boolean isWorkflow(String file) {
    return WorkflowUnit.ENDING.matcher(file).find();
  }

  /** The other files, and the payloads' schemas even if the run does not list them. */
  public List<String> schemas() {
    return List.copyOf(schemas);
  }

  /** Checks the workflows against the schemas that were loaded, and gives those without errors. */
  public List<WorkflowUnit> check(List<SchemaUnit> units, Problems all) {
    Map<String, SchemaUnit> byFile = new HashMap<>();
    units.forEach(unit -> byFile.put(unit.id(), unit));
    List<WorkflowUnit> sound = new ArrayList<>();
    for (Reading reading : readings) {
      WorkflowUnit unit = reading.unit();
      Problems problems = reading.problems();
      SchemaUnit payload = byFile.get(unit.source().schemaFile());
      // After a slip in the file, what is left of the graph would only mislead.
      if (!problems.hasErrors()) {
        unit.workflows().forEach(workflow -> new GraphLint(unit, workflow, problems).check());
      }
      if (payload == null
          && units.stream().anyMatch(each -> each.file().equals(unit.source().schemaFile()))) {
        problems.addFatal(
            Problem.error(
                    "invalid-workflow",
                    Location.startOf(unit.file()),
                    "\"schema\" names an OpenAPI document, which is no schema.")
                .withHint("Name a schema file that refers to the component."));
      }
      if (payload != null) {
        new PayloadLint(unit, payload, problems).check();
        if (!problems.hasErrors()) {
          sound.add(unit);
        }
      }
      problems.toList().forEach(all::add);
    }
    strays.forEach(all::add);
    return List.copyOf(sound);
  }

  private static Reading read(String file, Documents documents, FileSettings settings) {
    Problems problems = new Problems(settings.schemaOptions().allowedProblems());
    return new Reading(WorkflowUnit.read(file, documents, settings, problems), problems);
  }

  /** Such a file is kept, so that its error is reported. */
  private static boolean isInCycle(WorkflowUnit unit) {
    return unit.source().includedFiles().contains(unit.file());
  }

  private void addPayloadSchema(Reading reading) {
    String schema = reading.unit().source().schemaFile();
    if (isWorkflow(schema) || reading.unit().source().includedFiles().contains(schema)) {
      reading
          .problems()
          .addFatal(
              Problem.error(
                  "invalid-workflow",
                  Location.startOf(reading.unit().file()),
                  "\"schema\" names " + schema + ", which is part of a workflow and no schema."));
    } else if (!schema.isEmpty()) {
      schemas.add(schema);
    }
  }

  private static boolean holdsTransitions(String file, Documents documents, SchemaOptions options) {
    try {
      Located content = documents.open(file, options);
      if (content == null) {
        return false;
      }
      return Objects.requireNonNullElse(WorkflowSource.member(content, "transitions"), content)
          .items()
          .stream()
          .anyMatch(item -> WorkflowSource.member(item, "transition_into") != null);
    } catch (SchemaException reportedWhenItIsLoadedAsASchema) {
      return false;
    }
  }
}
