package dev.formwright.maven;

import dev.formwright.maven.state.ExecutionHistory;
import dev.formwright.processor.goals.GenerateGoal;
import dev.formwright.processor.goals.GoalFailure;
import dev.formwright.processor.goals.history.Fingerprint;
import dev.formwright.processor.output.BuildLog;
import java.io.File;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Objects;
import javax.inject.Inject;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;
import org.sonatype.plexus.build.incremental.BuildContext;

/** What {@code generate} and {@code generate-test} share. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractGenerateMojo extends AbstractSchemaMojo {
  /** The package of the generated types. Required. Subfolders become its subpackages. */
  @Parameter(property = "formwright.targetPackage")
  private @Nullable String targetPackage;

  @Inject private BuildContext buildContext;

  abstract File sourceDirectory();

  abstract Path outputDirectory();

  @Override
  final void run(BuildLog log) throws IOException, GoalFailure {
    PluginDescriptor plugin = execution.getMojoDescriptor().getPluginDescriptor();
    GenerateGoal goal =
        new GenerateGoal(
            schemaProject(sourceDirectory()),
            Objects.requireNonNullElse(targetPackage, ""),
            outputDirectory(),
            new ExecutionHistory(project, execution, getPluginContext()),
            stampOf(plugin),
            () -> RuntimeDependency.check(project.getArtifacts(), plugin.getVersion(), getLog()));
    if (goal.run(log)) {
      buildContext.refresh(outputDirectory().toFile());
    }
  }

  private static String stampOf(PluginDescriptor plugin) {
    Fingerprint stamp = new Fingerprint().add(plugin.getVersion());
    // A snapshot changes under the same version.
    for (Artifact library : plugin.getArtifacts()) {
      File file = library.getFile();
      if (file != null) {
        stamp.addStamps(file);
      }
    }
    return stamp.finish();
  }
}
