package dev.formwright.maven;

import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.output.BuildLog;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.AbstractMojo;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.project.MavenProject;

/** How every goal is skipped, logs, and turns a mistake into a message without a stack trace. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractGoalMojo extends AbstractMojo {
  @Parameter(defaultValue = "${project}", readonly = true, required = true)
  MavenProject project;

  @Parameter(defaultValue = "${mojoExecution}", readonly = true, required = true)
  MojoExecution execution;

  @Parameter(defaultValue = "${session}", readonly = true, required = true)
  MavenSession session;

  /** Does nothing, except that sources generated earlier are still compiled. */
  @Parameter(property = "formwright.skip", defaultValue = "false")
  private boolean skip;

  @Override
  public final void execute() throws MojoExecutionException, MojoFailureException {
    prepare();
    if (skip) {
      getLog().info("Skipped, as formwright.skip is set.");
      return;
    }
    UnknownParameters.in(execution).forEach(getLog()::warn);
    try {
      run(new MavenLog(getLog()));
    } catch (GoalFailure | ConfigurationException | InvalidPathException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
      throw new MojoExecutionException("Cannot read or write a file: " + cause, e);
    }
  }

  /** What the goal does even when it is skipped. */
  void prepare() {}

  /** Fills in the goal's request, and runs it. */
  abstract void run(BuildLog log) throws IOException, GoalFailure;

  final Path baseDirectory() {
    return project.getBasedir().toPath();
  }
}
