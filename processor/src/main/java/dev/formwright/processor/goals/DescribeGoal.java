package dev.formwright.processor.goals;

import dev.formwright.processor.docs.PageDirectory;
import dev.formwright.processor.output.BuildLog;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.TypedSchemas;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;

/** Writes a Markdown page for each schema and workflow, and deletes pages whose file is gone. */
public record DescribeGoal(SchemaProject project, Path describeDirectory) {
  public void run(BuildLog log) throws IOException, GoalFailure {
    if (project.isEmpty()) {
      log.warn(project.whyEmpty());
      return;
    }
    // Pages give simple names, which are the same in any package.
    TypedSchemas typed = Pipeline.type(project.request("", project.lock(log).pins()), log::debug);
    new ProblemLog(project, log).requireNoErrors(typed.problems());
    Map<String, String> pages = Pipeline.describe(typed);
    PageDirectory.update(describeDirectory, pages);
    log.info("Wrote " + Counts.of(pages.size(), "page") + " to " + describeDirectory);
  }
}
