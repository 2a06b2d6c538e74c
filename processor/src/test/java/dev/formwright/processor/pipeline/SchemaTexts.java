package dev.formwright.processor.pipeline;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** Files in memory. Those whose names start with {@code ../} are only there to be referred to. */
public record SchemaTexts(Map<String, String> texts) implements SchemaSources {
  @Override
  public List<String> files() {
    return texts.keySet().stream().filter(file -> !file.startsWith("../")).sorted().toList();
  }

  @Override
  public Documents open() {
    return Documents.inMemory(texts);
  }

  /** A request for the package {@code acme}. Each setting is {@code PARAMETER=VALUE}. */
  public GenerationRequest request(List<String> settings) {
    List<Choice> choices =
        settings.stream().map(each -> Choice.parseOverride("**:" + each)).toList();
    return new GenerationRequest(this, new Configuration(choices, Path::of), "acme", Api.NONE);
  }
}
