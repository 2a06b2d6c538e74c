package dev.formwright.processor.codegen;

import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeSpec;
import dev.formwright.processor.codegen.embedded.EmbeddedSchemas;
import dev.formwright.processor.codegen.records.CaseTests;
import dev.formwright.processor.codegen.records.ReaderEmitter;
import dev.formwright.processor.codegen.records.Readers;
import dev.formwright.processor.codegen.records.TypeEmitter;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.codegen.validators.ValidatorEmitter;
import dev.formwright.processor.codegen.validators.Validators;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Generates the records, readers and validators of a build. */
public final class CodeGenerator {
  private final TypeModel model;
  private final Map<String, String> versions;
  private final Set<String> liveForms;
  private final Readers readers;
  private final Validators validators;
  private final SourceFiles files;
  private final EmbeddedSchemas embedded;

  private CodeGenerator(TypeModel model, List<SchemaUnit> units, Map<String, String> versions) {
    this.versions = versions;
    this.model = model;
    this.liveForms = FormEmitter.dueFor(units);
    this.embedded = new EmbeddedSchemas(model, units, this::hasFormClass);
    this.readers = new Readers(model);
    this.validators = new Validators(model);
    this.files =
        new SourceFiles(
            model.topLevel().stream().map(Declaration::name).collect(Collectors.toSet()));
  }

  /**
   * Emits a type model that was made from these units.
   *
   * @param versions the versions that vendors gave the schemas, by file
   * @param progress is told each unit's file as it is emitted
   * @return the sources, in the order of their paths
   */
  public static List<SourceFile> generate(
      TypeModel model,
      List<SchemaUnit> units,
      Map<String, String> versions,
      Consumer<String> progress) {
    CodeGenerator generator = new CodeGenerator(model, units, versions);
    Map<String, SchemaUnit> byFile = new HashMap<>();
    units.forEach(unit -> byFile.put(unit.id(), unit));
    Printer printer = new Printer(generator.files);
    Map<ValidatorEmitter, Declaration> owners = new HashMap<>();
    for (Declaration root : model.topLevel()) {
      SchemaUnit unit =
          root.body() instanceof TypeBody.Namespace ? null : byFile.get(root.document());
      if (unit != null) {
        progress.accept(unit.id());
      }
      ValidatorEmitter validator = generator.validators.add(RootNames.validator(root.name()), unit);
      owners.put(validator, root);
      Map<String, ClassName> ofDefinitions = new HashMap<>();
      for (SchemaUnit definition : unit == null ? List.<SchemaUnit>of() : unit.definitions()) {
        model
            .definition(definition)
            .ifPresent(
                type -> {
                  ClassName name = RootNames.validatorOfNested(type.name());
                  ofDefinitions.put(type.key(), name);
                  owners.put(generator.validators.add(name, definition), root);
                });
      }
      generator.emit(root, unit, validator, ofDefinitions).forEach(type -> printer.add(root, type));
    }
    generator
        .validators
        .emit()
        .forEach(
            (validator, classes) -> {
              Declaration root = Objects.requireNonNull(owners.get(validator));
              classes.forEach(type -> printer.add(root, type.toBuilder()));
            });
    return printer.sources();
  }

  private boolean hasFormClass(SchemaUnit unit) {
    return liveForms.contains(unit.id()) || versions.containsKey(unit.file());
  }

  private List<TypeSpec.Builder> emit(
      Declaration root,
      @Nullable SchemaUnit unit,
      ValidatorEmitter validator,
      Map<String, ClassName> ofDefinitions) {
    ClassName name = RootNames.validator(root.name());
    CaseTests tests =
        (schema, json, context) ->
            validators.canMatch(schema) ? validator.matches(schema, json, context) : null;
    List<TypeSpec.Builder> types =
        new ArrayList<>(new ReaderEmitter(model, readers, tests).emit(root));
    boolean liveForm = unit != null && liveForms.contains(unit.id());
    types.add(
        new TypeEmitter(model, readers, liveForm, ofDefinitions)
            .emit(root, unit == null ? null : name));
    if (unit != null && hasFormClass(unit)) {
      types.add(
          new FormEmitter(unit, RootNames.form(root.name()), versions.get(unit.file()))
              .emit(embedded.textsOf(unit)));
    }
    types.add(embedded.emit(root, unit));
    return types;
  }
}
