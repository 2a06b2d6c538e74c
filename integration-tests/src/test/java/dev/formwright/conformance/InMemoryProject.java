package dev.formwright.conformance;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.Generation;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaSources;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.limit.Limit;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.stream.Stream;

/** Schemas in memory, with options that are given to the pipeline as a build's parameters are. */
record InMemoryProject(List<String> files, Map<String, String> texts, SchemaOptions options)
    implements SchemaSources {
  @Override
  public Documents open() {
    return Documents.inMemory(texts);
  }

  Generation generate(String targetPackage) {
    return generate(targetPackage, List.of());
  }

  Generation generate(String targetPackage, List<Choice> more) {
    Configuration configuration =
        new Configuration(Stream.concat(choices().stream(), more.stream()).toList(), Path::of);
    return Pipeline.generate(
        new GenerationRequest(this, configuration, targetPackage, Api.NONE), step -> {});
  }

  private List<Choice> choices() {
    List<Choice> choices = new ArrayList<>();
    BiConsumer<Parameter, Object> set =
        (parameter, value) -> choices.add(new Choice(FilePattern.ALL, parameter, value.toString()));
    set.accept(Parameter.DIALECT, options.dialect());
    set.accept(Parameter.FORM_PROFILE, options.formProfile());
    set.accept(Parameter.DEFAULT_DRAFT, options.defaultDraft());
    set.accept(Parameter.ASSERT_FORMATS, options.assertFormats());
    set.accept(Parameter.APPLY_IGNORED_KEYWORDS, options.applyIgnoredKeywords());
    options.formats().forEach(name -> set.accept(Parameter.FORMATS, name));
    options.operators().forEach(name -> set.accept(Parameter.OPERATORS, name));
    options.allowedProblems().forEach(id -> set.accept(Parameter.ALLOWED_PROBLEMS, id));
    options
        .refMappings()
        .forEach((prefix, folder) -> set.accept(Parameter.REF_MAPPINGS, prefix + "=" + folder));
    for (Limit limit : Limit.values()) {
      set.accept(Parameter.LIMITS, limit.key() + "=" + options.limits().get(limit));
    }
    return choices;
  }
}
