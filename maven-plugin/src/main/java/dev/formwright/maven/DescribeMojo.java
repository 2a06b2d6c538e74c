package dev.formwright.maven;

import dev.formwright.processor.goals.DescribeGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.output.BuildLog;
import java.io.File;
import java.io.IOException;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;

/** Writes a Markdown page for each schema: its fields, its rules and a graph of dependencies. */
@Mojo(name = "describe", threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class DescribeMojo extends AbstractSchemaMojo {
  /** The folder of schemas, in JSON or YAML. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /**
   * The folder for the pages. Pages whose schema is gone are deleted, so do not share it between
   * executions.
   */
  @Parameter(
      property = "formwright.describeDirectory",
      defaultValue = "${project.build.directory}/described-schemas")
  private File describeDirectory;

  @Override
  void run(BuildLog log) throws IOException, GoalFailure {
    new DescribeGoal(schemaProject(sourceDirectory), describeDirectory.toPath()).run(log);
  }
}
