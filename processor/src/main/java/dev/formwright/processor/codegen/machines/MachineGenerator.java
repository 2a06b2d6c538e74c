package dev.formwright.processor.codegen.machines;

import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.SourceFiles;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.input.WorkflowUnit;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.MachineNames;
import dev.formwright.processor.typemodel.PointerSetting;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Generates the machines of a build, beside the types of their payloads. */
public final class MachineGenerator {
  /** An enum's constants share one method, and so do the calls that supply guards and hooks. */
  private static final int MOST_CONSTANTS = 2000;

  private static final int MOST_CALLBACKS = 250;

  private final TypeModel model;
  private final String targetPackage;
  private final Problems problems;
  private final SourceFiles files;

  public MachineGenerator(TypeModel model, String targetPackage, Problems problems) {
    this.model = model;
    this.targetPackage = targetPackage;
    this.problems = problems;
    this.files =
        new SourceFiles(
            model.topLevel().stream().map(Declaration::name).collect(Collectors.toSet()));
  }

  /** The sources of the schemas together with the machines, in the order of their paths. */
  public List<SourceFile> addTo(List<SourceFile> ofSchemas, List<WorkflowUnit> units) {
    Map<String, SourceFile> byPath = new HashMap<>();
    ofSchemas.forEach(source -> byPath.put(source.path().toLowerCase(Locale.ROOT), source));
    for (WorkflowUnit unit : units) {
      Optional<Declaration> payload = model.root(unit.source().schemaFile());
      if (payload.isEmpty() || !fitsAClass(unit)) {
        continue;
      }
      checkChosenName(unit);
      MachineNames names = new MachineNames(unit, RootNames.packageOf(targetPackage, unit.file()));
      TypeSpec.Builder type = new MachineEmitter(unit, names, payload.get().name()).emit();
      SourceFile source = files.of(names.machine.packageName(), unit.file(), type);
      if (byPath.putIfAbsent(source.path().toLowerCase(Locale.ROOT), source) != null) {
        problems.addFatal(
            Problem.error(
                    "name-clash",
                    Location.startOf(unit.file()),
                    "The class for this file, " + names.machine + ", clashes with another file's.")
                .withHint("Rename one of the files, or give the class another name in typeNames."));
      }
    }
    return byPath.values().stream().sorted(Comparator.comparing(SourceFile::path)).toList();
  }

  private void checkChosenName(WorkflowUnit unit) {
    for (String pointer : unit.settings().typeOptions().typeNames().keySet()) {
      if (!pointer.isEmpty()) {
        problems.add(
            PointerSetting.unmatched(unit.file(), pointer, "typeNames", "generated type", List.of())
                .withHint("In a workflow file, only the class can be named, with the pointer #."));
      }
    }
    String name = unit.settings().typeOptions().rootName();
    if (!name.isEmpty() && !MachineNames.suitsAMachine(name)) {
      String message = "The configured name \"" + name + "\" is no name for a machine's class.";
      problems.add(
          Problem.error("illegal-name", Location.startOf(unit.file()), message)
              .withHint(
                  "Start it with a capital letter, and use none of "
                      + MachineNames.NESTED_TYPES
                      + "."));
    }
  }

  private boolean fitsAClass(WorkflowUnit unit) {
    boolean fits =
        Stream.of(unit.states(), unit.events(), unit.roles())
                .allMatch(names -> names.size() <= MOST_CONSTANTS)
            && unit.guards().size() + unit.hooks().size() <= MOST_CALLBACKS;
    if (!fits) {
      String message =
          "A machine holds at most "
              + MOST_CONSTANTS
              + " states, events or roles, and "
              + MOST_CALLBACKS
              + " guards and hooks.";
      problems.addFatal(
          Problem.error("limit-exceeded", Location.startOf(unit.file()), message)
              .withHint("Split the file, or read it with Workflow.load."));
    }
    return fits;
  }
}
