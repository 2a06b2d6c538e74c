package dev.formwright.compiler;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaSources;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Schemas in memory, and what the generator makes of them. */
public record Schemas(Map<String, String> texts, Configuration configuration, String targetPackage)
    implements SchemaSources {
  /** With parameters as overrides spell them. */
  Schemas(Map<String, String> texts, String targetPackage, String... overrides) {
    this(
        texts,
        new Configuration(Stream.of(overrides).map(Choice::parseOverride).toList(), Path::of),
        targetPackage);
  }

  @Override
  public List<String> files() {
    return texts.keySet().stream().sorted().toList();
  }

  @Override
  public Documents open() {
    return Documents.inMemory(texts);
  }

  public TypeModel types() {
    return Pipeline.type(request(), step -> {}).types();
  }

  /** Writes the generated sources, and gives their files. */
  public List<Path> generateInto(Path folder) throws IOException {
    Generation generation = Pipeline.generate(request(), step -> {});
    if (generation.errorCount() > 0) {
      throw new IllegalStateException(generation.problems().toString());
    }
    List<Path> files = new ArrayList<>();
    for (SourceFile source : generation.sources()) {
      Path file = folder.resolve(source.path());
      Files.createDirectories(file.getParent());
      files.add(Files.writeString(file, source.text()));
    }
    return files;
  }

  private GenerationRequest request() {
    return new GenerationRequest(this, configuration, targetPackage, Api.NONE);
  }
}
