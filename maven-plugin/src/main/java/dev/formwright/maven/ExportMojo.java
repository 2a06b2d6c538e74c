package dev.formwright.maven;

import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.ObjectWriter;
import dev.formwright.processor.input.LoadedSchemas;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.output.AtomicFiles;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import java.util.TreeMap;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Writes each field map, {@code NAME.fields.*}, as JSON Schema 2020-12 in {@code NAME.schema.json}.
 */
@Mojo(name = "export", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ExportMojo extends AbstractSchemaMojo {
  private static final ObjectWriter INDENTED =
      new ObjectMapper()
          .writer(new DefaultPrettyPrinter().withObjectIndenter(new DefaultIndenter("  ", "\n")));

  /** The folder of schemas and field maps. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /** The folder that the exported schemas are written to, with the same subfolders. */
  @Parameter(
      property = "formwright.exportDirectory",
      defaultValue = "${project.build.directory}/exported-schemas")
  private File exportDirectory;

  @Override
  void run() throws IOException, MojoFailureException {
    SchemaDirectory schemas = scan(sourceDirectory.toPath().normalize());

    if (schemas.files().isEmpty()) {
      getLog().warn(MissingSchemas.explain(schemas.root(), baseDirectory()));
      return;
    }
    LoadedSchemas loaded = Pipeline.load(schemas, configuration(), getLog()::debug);
    report(lines(loaded.problems(), schemas));
    Map<String, JsonNode> exports = exportsOf(loaded);
    for (Map.Entry<String, JsonNode> export : exports.entrySet()) {
      AtomicFiles.write(
          exportDirectory.toPath().resolve(export.getKey()),
          INDENTED.writeValueAsString(export.getValue()) + "\n");
    }
    getLog().info("Exported " + count(exports.size(), "field map") + " to " + exportDirectory);
  }

  /** By their paths under the export directory. */
  private static Map<String, JsonNode> exportsOf(LoadedSchemas loaded) throws MojoFailureException {
    Map<String, JsonNode> exports = new TreeMap<>();
    for (SchemaUnit unit : loaded.units()) {
      String name = unit.file().replaceFirst("(?i)\\.fields\\.\\w+$", ".schema.json");
      JsonNode content = unit.model().documents().values().iterator().next();
      if (!name.equals(unit.file())
          && exports.put(name, FieldMap.export(unit.file(), content)) != null) {
        throw new MojoFailureException(
            "Two field maps would be exported as " + name + ". Rename " + unit.file() + ".");
      }
    }
    return exports;
  }
}
