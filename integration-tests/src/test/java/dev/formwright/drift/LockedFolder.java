package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.DriftCheck;
import dev.formwright.processor.drift.Snapshot;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.processor.pipeline.TypedSchemas;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** A folder of source files with a lock file, worked on as the goals do. */
record LockedFolder(Path root, List<Choice> choices) {
  LockedFolder(Path root) {
    this(root, List.of());
  }

  LockFile lockFile() {
    return new LockFile(root.resolve(LockFile.USUAL_NAME), Terms.PLAIN);
  }

  LockedFolder write(String file, String singleQuoted) throws IOException {
    Files.writeString(root.resolve(file), singleQuoted.replace('\'', '"'));
    return this;
  }

  void edit(String file, String before, String after) throws IOException {
    String text = Files.readString(root.resolve(file));
    assertThat(text).contains(before);
    Files.writeString(root.resolve(file), text.replace(before, after));
  }

  boolean lock() throws IOException {
    return lockFile().write(snapshot().lock());
  }

  List<Finding> check() throws IOException {
    return DriftCheck.run(lockFile(), lockFile().read().orElseThrow(), snapshot(), step -> {});
  }

  List<String> alarms() throws IOException {
    return check().stream().filter(each -> each.impact() != Impact.INFO).map(Finding::id).toList();
  }

  String generated() throws IOException {
    return Pipeline.generate(request(), step -> {}).sources().stream()
        .map(SourceFile::text)
        .collect(Collectors.joining());
  }

  private Snapshot snapshot() throws IOException {
    TypedSchemas typed = Pipeline.type(request(), step -> {});
    assertThat(typed.problems()).noneMatch(Problem::isError);
    return Snapshot.of(typed.loaded(), typed.types(), "com.acme");
  }

  private GenerationRequest request() throws IOException {
    return new GenerationRequest(
        SchemaDirectory.scan(root, List.of(), List.of()),
        new Configuration(choices, root::resolve),
        "com.acme",
        lockFile().pins());
  }
}
