package dev.formwright.processor.annotation;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.SchemaSources;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.limit.Limit;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The selections with one package and one folder. They run together, as the files of one plugin
 * execution do, so that they share the types of their common {@code $ref} targets.
 *
 * @param sizeLimit the largest that any of the files is given
 */
record Batch(
    List<Selection> selections, Configuration configuration, SchemaLookup lookup, int sizeLimit)
    implements SchemaSources {

  static List<Batch> group(
      List<Selection> selections, List<Choice> ofOptions, SchemaLookup lookup) {
    Map<List<String>, List<Selection>> groups = new LinkedHashMap<>();
    for (Selection selection : selections) {
      List<String> key = List.of(selection.targetPackage(), selection.folder());
      groups.computeIfAbsent(key, unused -> new ArrayList<>()).add(selection);
    }
    return groups.values().stream().map(group -> of(group, ofOptions, lookup)).toList();
  }

  /** Annotation members come after the options, and so win. */
  private static Batch of(List<Selection> group, List<Choice> ofOptions, SchemaLookup lookup) {
    List<Choice> choices = new ArrayList<>();
    group.forEach(selection -> choices.addAll(selection.narrow(ofOptions)));
    for (Selection selection : group) {
      choices.addAll(selection.narrow(ProcessorOptions.choices(selection.annotation()::get)));
    }
    Configuration configuration = new Configuration(choices, lookup::directory);
    int sizeLimit =
        group.stream()
            .flatMap(selection -> selection.files().stream())
            .mapToInt(
                file -> configuration.settingsFor(file).schemaOptions().limits().get(Limit.SIZE))
            .max()
            .orElseThrow();
    return new Batch(List.copyOf(group), configuration, lookup, sizeLimit);
  }

  @Override
  public List<String> files() {
    return selections.stream()
        .map(Selection::files)
        .flatMap(List::stream)
        .distinct()
        .sorted()
        .toList();
  }

  @Override
  @SuppressWarnings("NullAway") // javac 17 hides type annotations of other modules from it.
  public Documents open() {
    return Documents.of(this::read);
  }

  /** A file under the folder, or null if there is none. */
  byte @Nullable [] read(String path) {
    // One byte past the limit is enough for the reader to refuse a file.
    int mostBytes = (int) Math.min(Integer.MAX_VALUE, sizeLimit + 1L);
    return lookup.read(resourcePath(path), mostBytes);
  }

  GenerationRequest request(Api pins) {
    return new GenerationRequest(this, configuration, selections.get(0).targetPackage(), pins);
  }

  String placeOf(String file) {
    return lookup.placeOf(resourcePath(file));
  }

  /** The annotation that names the file, or the first for a file that is only referred to. */
  AnnotationUse annotationFor(String file) {
    return selections.stream()
        .filter(selection -> selection.files().contains(file))
        .findFirst()
        .orElse(selections.get(0))
        .annotation();
  }

  private String resourcePath(String file) {
    return Selection.normalize(selections.get(0).folder() + file);
  }
}
