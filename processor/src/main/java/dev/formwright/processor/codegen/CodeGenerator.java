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
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.Declaration;
import dev.formwright.processor.typemodel.RootNames;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Generates the records, readers and validators of a build. */
public final class CodeGenerator {
  private final TypeModel model;
  private final Map<String, String> versions;
  private final Readers readers;
  private final SourceFiles files;
  private final EmbeddedSchemas embedded;

  private CodeGenerator(TypeModel model, List<SchemaUnit> units, Map<String, String> versions) {
    this.versions = versions;
    this.model = model;
    this.embedded = new EmbeddedSchemas(model, units, this::hasFormClass);
    this.readers = new Readers(model);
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
    units.forEach(unit -> byFile.put(unit.file(), unit));
    List<Supplier<SourceFile>> sources = new ArrayList<>();
    for (Declaration root : model.topLevel()) {
      SchemaUnit unit = byFile.get(root.document());
      if (unit != null) {
        progress.accept(unit.file());
      }
      generator.emit(root, unit).forEach(type -> sources.add(() -> generator.files.of(root, type)));
    }
    // Printing takes a good part of the time, and each file is printed on its own.
    return sources.parallelStream()
        .map(Supplier::get)
        .sorted(Comparator.comparing(SourceFile::path))
        .toList();
  }

  private boolean hasFormClass(SchemaUnit unit) {
    return FormEmitter.isDueFor(unit) || versions.containsKey(unit.file());
  }

  private List<TypeSpec.Builder> emit(Declaration root, @Nullable SchemaUnit unit) {
    ClassName name = RootNames.validator(root.name());
    ValidatorEmitter validator =
        unit == null ? ValidatorEmitter.forCasesOnly(name) : new ValidatorEmitter(name, unit);
    List<SchemaNode> tested = new ArrayList<>();
    CaseTests tests =
        (schema, json, context) -> {
          if (!ValidatorEmitter.canMatch(schema)) {
            return null;
          }
          tested.add(schema);
          return validator.matches(schema, json, context);
        };
    List<TypeSpec.Builder> types =
        new ArrayList<>(new ReaderEmitter(model, readers, tests).emit(root));
    boolean liveForm = unit != null && FormEmitter.isDueFor(unit);
    types.add(new TypeEmitter(model, readers, liveForm).emit(root, unit == null ? null : name));
    if (unit != null && hasFormClass(unit)) {
      types.add(
          new FormEmitter(unit, RootNames.form(root.name()), versions.get(unit.file()))
              .emit(embedded.textsOf(unit)));
    }
    types.add(embedded.emit(root, unit));
    if (unit != null || !tested.isEmpty()) {
      validator.emit().forEach(part -> types.add(part.toBuilder()));
    }
    return types;
  }
}
