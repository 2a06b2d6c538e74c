package dev.formwright.processor.drift;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.finding.Finding;
import dev.formwright.processor.lock.Lock;
import dev.formwright.processor.pipeline.LoadedSchemas;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** What locking and checking mean for one kind of source file. */
interface SourceKind {
  List<SourceKind> ALL = List.of(new SchemaKind(), new WorkflowKind());

  /** Its name in the lock file. */
  String name();

  /** The files of this kind, each with the options and the documents that it was read with. */
  List<Input> inputs(LoadedSchemas loaded);

  /**
   * Throws {@link SchemaException} if the locked version does not load.
   *
   * @return what is left to do: the comparison with today's version of the file
   */
  Function<LoadedSchemas, List<Finding>> reload(String file, Lock.Source source, Lock lock);

  record Input(String file, SchemaOptions options, Map<String, JsonNode> documents) {}
}
