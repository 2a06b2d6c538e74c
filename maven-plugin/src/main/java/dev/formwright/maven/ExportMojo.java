package dev.formwright.maven;

import dev.formwright.processor.goals.ExportGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.output.BuildLog;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/**
 * Writes each field map, {@code NAME.fields.*}, as JSON Schema 2020-12 in {@code NAME.schema.json}.
 */
@Mojo(name = "export", defaultPhase = LifecyclePhase.GENERATE_RESOURCES, threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class ExportMojo extends AbstractSchemaMojo {

  /** The folder of schemas and field maps. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /** The folder that the exported schemas are written to, with the same subfolders. */
  @Parameter(
      property = "formwright.exportDirectory",
      defaultValue = "${project.build.directory}/exported-schemas")
  private File exportDirectory;

  @Override
  void run(BuildLog log) throws IOException, GoalFailure {
    new ExportGoal(schemaProject(sourceDirectory), exportDirectory.toPath()).run(log);
  }
}
