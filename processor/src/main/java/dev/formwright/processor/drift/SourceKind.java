package dev.formwright.processor.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.List;
import java.util.Map;

/** What locking and checking mean for one kind of source file. */
interface SourceKind {
  List<SourceKind> ALL = List.of(new SchemaKind(), new OpenApiKind(), new WorkflowKind());

  /** Its name in the lock file. */
  String name();

  /** The files of this kind, each with the options and the documents that it was read with. */
  List<Input> inputs(LoadedSchemas loaded);

  /**
   * Compares the locked version of a file with today's.
   *
   * @throws SchemaException if the locked version does not load
   */
  List<Finding> compare(String file, Lock.Source source, Lock lock, LoadedSchemas today);

  record Input(String file, SchemaOptions options, Map<String, JsonNode> documents) {}
}
