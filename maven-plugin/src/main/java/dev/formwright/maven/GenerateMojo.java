package dev.formwright.maven;

import java.io.File;
import java.nio.file.Path;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;

/** Generates records, builders and validators from schemas, and adds them to the main sources. */
@Mojo(
    name = "generate",
    defaultPhase = LifecyclePhase.GENERATE_SOURCES,
    requiresDependencyCollection = ResolutionScope.COMPILE,
    threadSafe = true)
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
public final class GenerateMojo extends AbstractGenerateMojo {

  /** The folder of schemas, in JSON or YAML. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /** The source root to write to. Several executions may share one. */
  @Parameter(
      property = "formwright.outputDirectory",
      defaultValue = "${project.build.directory}/generated-sources/formwright")
  private File outputDirectory;

  @Override
  void prepare() {
    project.addCompileSourceRoot(outputDirectory().toString());
  }

  @Override
  File sourceDirectory() {
    return sourceDirectory;
  }

  @Override
  Path outputDirectory() {
    return outputDirectory.toPath().normalize();
  }
}
