package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaTexts;
import dev.formwright.processor.pipeline.TypedSchemas;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Problem;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import javax.tools.ToolProvider;

/** A client's build: generates from schemas, then compiles and runs code against the result. */
final class Build {
  final Problems problems = new Problems(Set.of());
  private final Map<String, String> schemas = new TreeMap<>();
  private final List<SourceFile> ownSources = new ArrayList<>();
  private final List<String> settings = new ArrayList<>();

  /** Schemas and JSON in these tests are written with single quotes. */
  static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  static Build of(String schema) {
    return new Build().schema("order.schema.json", schema);
  }

  Build schema(String file, String schema) {
    return exactly(file, json(schema));
  }

  Build exactly(String file, String schema) {
    schemas.put(file, schema);
    return this;
  }

  /** Each is {@code PARAMETER=VALUE}. */
  Build set(String... more) {
    settings.addAll(List.of(more));
    return this;
  }

  Build source(String name, String text) {
    ownSources.add(new SourceFile("acme", name, "package acme;\n" + text));
    return this;
  }

  List<SchemaUnit> units() {
    return typed().loaded().units();
  }

  TypeModel model() {
    return typed().types();
  }

  private TypedSchemas typed() {
    TypedSchemas typed = Pipeline.type(new SchemaTexts(schemas).request(settings), step -> {});
    assertThat(typed.loaded().problems()).noneMatch(Problem::isError);
    typed.problems().forEach(problems::add);
    return typed;
  }

  List<SourceFile> sources() {
    Generation generation =
        Pipeline.generate(new SchemaTexts(schemas).request(settings), step -> {});
    generation.problems().forEach(problems::add);
    return generation.sources();
  }

  /** Runs statements that pass values to {@code see}, and gives those values as text. */
  List<String> run(Path directory, String statements) throws Exception {
    source(
        "Client",
        """
        public class Client implements java.util.concurrent.Callable<java.util.List<java.lang.String>> {
          private final java.util.List<java.lang.String> seen = new java.util.ArrayList<>();
          static java.lang.String json(java.lang.String text) { return text.replace('\\'', '"'); }
          void see(java.lang.Object value) { seen.add(("" + value).replace('"', '\\'')); }
          void refused(Runnable action) {
            try { action.run(); see("accepted"); }
            catch (dev.formwright.runtime.ValidationException e) {
              see(e.result().violations().stream().map(v -> v.pointer() + " " + v.keyword()).sorted().toList());
            } catch (RuntimeException e) { see(e.getClass().getSimpleName()); }
          }
          @SuppressWarnings("deprecation")
          public java.util.List<java.lang.String> call() throws Exception { %s return seen; }
        }
        """
            .formatted(statements));
    assertThat(compile(directory)).isEmpty();
    try (URLClassLoader loader = loader(directory)) {
      Object client = loader.loadClass("acme.Client").getConstructor().newInstance();
      return ((List<?>) ((Callable<?>) client).call()).stream().map(String::valueOf).toList();
    }
  }

  static URLClassLoader loader(Path directory) throws IOException {
    return new URLClassLoader(new URL[] {directory.toUri().toURL()}, Build.class.getClassLoader());
  }

  /** What the compiler has to say, with all warnings on. */
  String compile(Path directory) throws IOException {
    List<String> arguments =
        new ArrayList<>(
            List.of(
                "-proc:none",
                "-Xlint:all,-path",
                "-Xdoclint:syntax,reference,html",
                "-encoding",
                "US-ASCII",
                "-d",
                directory.toString()));
    for (SourceFile source : Stream.concat(sources().stream(), ownSources.stream()).toList()) {
      Path file = directory.resolve(source.path());
      Files.createDirectories(file.getParent());
      arguments.add(Files.writeString(file, source.text()).toString());
    }
    assertThat(problems.toList()).noneMatch(Problem::isError);
    ByteArrayOutputStream said = new ByteArrayOutputStream();
    ToolProvider.getSystemJavaCompiler().run(null, said, said, arguments.toArray(String[]::new));
    return said.toString(StandardCharsets.UTF_8);
  }
}
