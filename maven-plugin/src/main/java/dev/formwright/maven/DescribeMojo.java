package dev.formwright.maven;

import dev.formwright.processor.docs.PageDirectory;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import dev.formwright.processor.pipeline.TypedSchemas;
import java.io.File;
import java.io.IOException;
import java.util.Map;
import org.apache.maven.plugin.MojoFailureException;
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
  void run() throws IOException, MojoFailureException {
    SchemaDirectory schemas = scan(sourceDirectory.toPath().normalize());
    if (schemas.files().isEmpty()) {
      getLog().warn(MissingSchemas.explain(schemas.root(), baseDirectory()));
      return;
    }

    TypedSchemas typed =
        Pipeline.type(
            new GenerationRequest(schemas, configuration(), "", lockFile().pins()),
            getLog()::debug);
    report(lines(typed.problems(), schemas));
    Map<String, String> pages = Pipeline.describe(typed);
    PageDirectory.update(describeDirectory.toPath(), pages);
    getLog().info("Wrote " + count(pages.size(), "page") + " to " + describeDirectory);
  }
}
