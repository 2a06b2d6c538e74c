package dev.formwright.benchmark;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaSources;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.binding.JsonWritable;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.io.IOException;
import java.lang.invoke.MethodHandle;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.MethodType;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** Our own engines for one schema: the generated code and the evaluator. */
record Formwright(Subject subject) {
  private static final String PACKAGE = "generated";

  ValidationOptions validationOptions() throws IOException {
    return WorkHours.isCalledBy(subject) ? WorkHours.options() : ValidationOptions.defaults();
  }

  Configuration configuration() throws IOException {
    List<Choice> choices = new ArrayList<>();
    choices.add(
        choice(Parameter.DIALECT, subject.group() == Group.REAL_WORLD ? "standard" : "form"));
    choices.add(choice(Parameter.ASSERT_FORMATS, String.valueOf(subject.group().assertsFormats())));
    if (WorkHours.isCalledBy(subject)) {
      choices.add(choice(Parameter.OPERATORS, WorkHours.OPERATOR));
      choices.add(choice(Parameter.ALLOWED_PROBLEMS, WorkHours.ALLOWED_PROBLEM));
    }
    return new Configuration(choices, Path::of);
  }

  private static Choice choice(Parameter parameter, String value) {
    return new Choice(FilePattern.ALL, parameter, value);
  }

  SchemaOptions schemaOptions() throws IOException {
    return configuration().settingsFor(Subject.FILE).schemaOptions();
  }

  static List<SourceFile> generate(String schema, Configuration configuration) {
    Generation generation =
        Pipeline.generate(
            new GenerationRequest(new OneSchema(schema), configuration, PACKAGE, Api.NONE),
            step -> {});
    if (generation.errorCount() > 0) {
      throw new BenchmarkException("A schema does not load: " + generation.problems());
    }
    return generation.sources();
  }

  private record OneSchema(String text) implements SchemaSources {
    @Override
    public List<String> files() {
      return List.of(Subject.FILE);
    }

    @Override
    public Documents open() {
      return Documents.inMemory(Map.of(Subject.FILE, text));
    }
  }

  ClassFolder classes() {
    return new ClassFolder(subject.file("formwright"));
  }

  /** Generates the code, and compiles it if it or the runtime has changed. */
  void prepare() throws IOException {
    List<SourceFile> sources = generate(subject.schema(), configuration());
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
