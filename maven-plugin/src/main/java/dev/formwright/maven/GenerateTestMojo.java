package dev.formwright.maven;

import dev.formwright.maven.artifact.SchemaArtifact;
import java.io.File;
import java.nio.file.Path;
import java.util.List;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugins.annotations.LifecyclePhase;
import org.apache.maven.plugins.annotations.Mojo;
import org.apache.maven.plugins.annotations.Parameter;
import org.apache.maven.plugins.annotations.ResolutionScope;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.jspecify.annotations.Nullable;

/** Generates records, builders and validators from schemas, and adds them to the test sources. */
@Mojo(
    name = "generate-test",
    defaultPhase = LifecyclePhase.GENERATE_TEST_SOURCES,
    requiresDependencyCollection = ResolutionScope.TEST,
    threadSafe = true)
@SuppressWarnings({"NullAway.Init", "FieldCanBeFinal"}) // Maven sets the fields.
public final class GenerateTestMojo extends AbstractGenerateMojo {
  private static final String USUAL_SOURCES = "src/test/schemas";

  /** The folder of test schemas, in JSON or YAML. */
  @Parameter(property = "formwright.testSourceDirectory", defaultValue = USUAL_SOURCES)
  private File testSourceDirectory;

  /** The test source root to write to. Several executions may share one. */
  @Parameter(
      property = "formwright.testOutputDirectory",
      defaultValue = "${project.build.directory}/generated-test-sources/formwright")
  private File testOutputDirectory;

  /** Takes the place of {@code testSourceDirectory} in an execution that has only this goal. */
  @Parameter private @Nullable File sourceDirectory;

  /** Takes the place of {@code schemaArtifacts}, whose types the main sources already have. */
  @Parameter(property = "formwright.testSchemaArtifacts")
  private List<SchemaArtifact> testSchemaArtifacts = List.of();

  @Override
  List<SchemaArtifact> schemaArtifacts() {
    return testSchemaArtifacts;
  }

  @Override
  void prepare() {
    project.addTestCompileSourceRoot(outputDirectory().toString());
  }

  @Override
  File sourceDirectory() {
    return sourceDirectory != null && isOwnSourceDirectory()
        ? sourceDirectory
        : testSourceDirectory;
  }

  @Override
  String usualSourceDirectory() {
    return USUAL_SOURCES;
  }

  @Override
  Path outputDirectory() {
    return testOutputDirectory.toPath().normalize();
  }

  /** False where the value is also meant for {@code generate}, whose schemas would come twice. */
  private boolean isOwnSourceDirectory() {
    for (PluginExecution declared : execution.getPlugin().getExecutions()) {
      if (declared.getGoals().contains("generate")
          && sourceDirectoryIn(declared.getConfiguration())
              .equals(sourceDirectoryIn(execution.getConfiguration()))) {
        return false;
      }
    }
    return true;
  }

  private static String sourceDirectoryIn(@Nullable Object configuration) {
    Xpp3Dom element =
        configuration instanceof Xpp3Dom elements ? elements.getChild("sourceDirectory") : null;
    return element == null ? "" : String.valueOf(element.getValue());
  }
}
