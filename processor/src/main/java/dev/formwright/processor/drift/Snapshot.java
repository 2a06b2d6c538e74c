package dev.formwright.processor.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.drift.lock.ApiReader;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.PinnedTypes;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.problem.Problem;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.stream.Stream;

/**
 * Today's source files, and the lock that they would give.
 *
 * @param problems those of reading and typing. With errors, the lock is incomplete.
 */
public record Snapshot(LoadedSchemas loaded, Lock lock, List<Problem> problems) {
  public static Snapshot take(GenerationRequest request, Consumer<String> progress) {
    LoadedSchemas loaded = Pipeline.load(request.sources(), request.configuration(), progress);
    Problems ofTypes = Pipeline.problemsAllowedIn(loaded);
    TypeModel types =
        PinnedTypes.of(loaded.units(), request.targetPackage(), request.pins(), ofTypes);
    Map<String, Lock.Source> sources = new TreeMap<>();
    Map<String, JsonNode> documents = new TreeMap<>();
    for (SourceKind kind : SourceKind.ALL) {
      for (SourceKind.Input input : kind.inputs(loaded)) {
        sources.put(
            input.file(),
            new Lock.Source(kind.name(), input.options(), List.copyOf(input.documents().keySet())));
        input.documents().forEach((name, content) -> store(name, content, documents));
      }
    }
    return new Snapshot(
        loaded,
        new Lock(
            sources, documents, ApiReader.read(types, loaded.units(), request.targetPackage())),
        Stream.concat(loaded.problems().stream(), ofTypes.toList().stream()).toList());
  }

  private static void store(String name, JsonNode content, Map<String, JsonNode> documents) {
    JsonNode earlier = documents.putIfAbsent(name, content);
    if (earlier != null && !earlier.equals(content)) {
      throw new ConfigurationException(
          name
              + " is mapped to different files for different schemas, but a lock file holds one."
              + " Lock them in separate executions, each with its own lockFile.");
    }
  }
}
