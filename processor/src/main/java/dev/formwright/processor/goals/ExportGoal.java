package dev.formwright.processor.goals;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.output.AtomicFiles;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;

/**
 * Writes each field map, {@code NAME.fields.*}, as JSON Schema 2020-12 in {@code NAME.schema.json}.
 */
public record ExportGoal(SchemaProject project, Path exportDirectory) {
  private static final ObjectWriter INDENTED =
      new ObjectMapper()
          .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));

  public void run(BuildLog log) throws IOException, GoalFailure {
    if (project.isEmpty()) {
      log.warn(project.whyEmpty());
      return;
    }
    LoadedSchemas loaded = Pipeline.load(project.schemas(), project.configuration(), log::debug);
    new ProblemLog(project, log).requireNoErrors(loaded.problems());
    Map<String, JsonNode> exports = exportsOf(loaded);
    for (Map.Entry<String, JsonNode> export : exports.entrySet()) {
      AtomicFiles.write(
          exportDirectory.resolve(export.getKey()),
          INDENTED.writeValueAsString(export.getValue()) + "\n");
    }
    log.info("Exported " + Counts.of(exports.size(), "field map") + " to " + exportDirectory);
  }

  /** By their paths under the export directory. */
  private static Map<String, JsonNode> exportsOf(LoadedSchemas loaded) throws GoalFailure {
    Map<String, JsonNode> exports = new TreeMap<>();
    for (SchemaUnit unit : loaded.units()) {
      String name = unit.file().replaceFirst("(?i)\\.fields\\.\\w+$", ".schema.json");
      JsonNode content = unit.model().documents().values().iterator().next();
      if (!name.equals(unit.file())
          && exports.put(name, FieldMap.export(unit.file(), content)) != null) {
        throw new GoalFailure(
            "Two field maps would be exported as " + name + ". Rename " + unit.file() + ".");
      }
    }
    return exports;
  }
}
