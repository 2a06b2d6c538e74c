package dev.formwright.benchmark;

import dev.formwright.processor.codegen.CodeGenerator;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.binding.JsonWritable;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Our own engines for one schema: the generated code and the evaluator. */
record Formwright(Subject subject) {
  private static final String PACKAGE = "generated";

  ValidationOptions validationOptions() throws IOException {
    return WorkHours.isCalledBy(subject) ? WorkHours.options() : ValidationOptions.defaults();
  }

  SchemaOptions schemaOptions() throws IOException {
    SchemaOptions options =
        SchemaOptions.defaults()
            .withDialect(subject.group() == Group.REAL_WORLD ? Dialect.STANDARD : Dialect.FORM)
            .withAssertFormats(subject.group().assertsFormats());
    return WorkHours.isCalledBy(subject)
        ? options
            .withOperators(Set.of(WorkHours.OPERATOR))
            .withAllowedProblems(Set.of(WorkHours.ALLOWED_PROBLEM))
        : options;
  }

  static List<SourceFile> generate(String schema, SchemaOptions options) {
    Problems problems = new Problems(Set.of());
    SchemaModel model =
        SchemaLoader.load(
            Subject.FILE, Documents.inMemory(Map.of(Subject.FILE, schema)), options, problems);
    if (model == null) {
      throw new BenchmarkException("A schema does not load: " + problems.toList());
    }
    SchemaUnit unit = new SchemaUnit(Subject.FILE, model, options, TypeOptions.DEFAULTS);
    return CodeGenerator.generate(List.of(unit), PACKAGE, problems);
  }

  ClassFolder classes() {
    return new ClassFolder(subject.file("formwright"));
  }

  /** Generates the code, and compiles it if it or the runtime has changed. */
  void prepare() throws IOException {
    List<SourceFile> sources = generate(subject.schema(), schemaOptions());
    Path runtime = Path.of(Processes.classPath("formwright-runtime"));
    Workspace.refresh(
        classes().path(),
        sources + Workspace.digest(Files.readAllBytes(runtime)),
        () -> {
          for (SourceFile source : sources) {
            Workspace.write(classes().path().resolve(source.path()), source.text());
          }
          classes().compile();
        });
  }

  Validator generated() throws IOException, ReflectiveOperationException {
    return (Validator) classes().load(PACKAGE + ".SubjectValidator").getField("INSTANCE").get(null);
  }

  Schema evaluated() throws IOException {
    return Schema.parse(subject.schema(), schemaOptions());
  }

  /** The root record's {@code fromJson} for bytes. */
  Function<byte[], JsonWritable> reader() throws IOException, ReflectiveOperationException {
    Class<?> root = classes().load(PACKAGE + ".Subject");
    ValidationOptions options = validationOptions();
    MethodType declared = MethodType.methodType(root, byte[].class, ValidationOptions.class);
    MethodHandle fromJson =
        MethodHandles.publicLookup()
            .findStatic(root, "fromJson", declared)
            .asType(declared.changeReturnType(JsonWritable.class));
    return bytes -> {
      try {
        return (JsonWritable) fromJson.invokeExact(bytes, options);
      } catch (RuntimeException | Error unchecked) {
        throw unchecked;
      } catch (Throwable undeclared) {
        throw new IllegalStateException(undeclared);
      }
    };
  }
}
