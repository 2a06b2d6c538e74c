package dev.formwright.processor.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.drift.lock.ApiReader;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.typemodel.TypeModel;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Today's source files, and the lock that they would give. */
public record Snapshot(LoadedSchemas loaded, Lock lock) {
  /** The schemas and their types must have no errors, or the lock is incomplete. */
  public static Snapshot of(LoadedSchemas loaded, TypeModel types, String targetPackage) {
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
        loaded, new Lock(sources, documents, ApiReader.read(types, loaded.units(), targetPackage)));
  }

  private static void store(String name, JsonNode content, Map<String, JsonNode> documents) {
    JsonNode earlier = documents.putIfAbsent(name, content);
    if (earlier != null && !earlier.equals(content)) {
      throw new ConfigurationException(
          name
              + " is mapped to different files for different schemas, but a lock file holds one."
              + " Lock those schemas separately, each set with its own lockFile.");
    }
  }
}
