package dev.formwright.maven;

import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.pipeline.ProblemLines;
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
      run();
    } catch (ConfigurationException | InvalidPathException e) {
      throw new MojoFailureException(e.getMessage());
    } catch (IOException | UncheckedIOException e) {
      Throwable cause = e instanceof UncheckedIOException wrapper ? wrapper.getCause() : e;
      throw new MojoExecutionException("Cannot read or write a file: " + cause, e);
    }
  }

  /** What the goal does even when it is skipped. */
  void prepare() {}

  abstract void run() throws IOException, MojoFailureException;

  final Progress progress() {
    return new Progress(getLog()::info, System::nanoTime);
  }

  final Path baseDirectory() {
    return project.getBasedir().toPath();
  }

  final void log(ProblemLines lines) {
    lines.notes().forEach(getLog()::info);
    lines.furtherNotes().forEach(getLog()::debug);
    if (!lines.furtherNotes().isEmpty()) {
      getLog().info(lines.furtherNotes().size() + " more such notes; run with -X to see them.");
    }
    lines.warnings().forEach(getLog()::warn);
    lines.errors().forEach(getLog()::error);
  }

  /** Logs problems, and fails the build if any is an error. */
  final void report(ProblemLines lines) throws MojoFailureException {
    log(lines);
    if (!lines.errors().isEmpty()) {
      throw new MojoFailureException(
          "Found " + count(lines.errors().size(), "error") + " in the schemas, listed above.");
    }
  }

  static String count(int number, String noun) {
    return number + " " + noun + (number == 1 ? "" : "s");
  }
}
