package dev.formwright.maven;

import dev.formwright.processor.goals.SchemaProject;
import java.io.File;
import java.io.IOException;
import java.util.Objects;
import org.apache.maven.plugins.annotations.Parameter;
import org.jspecify.annotations.Nullable;

/** What {@code lock} and {@code check} share: they read the schemas as {@code generate} does. */
@SuppressWarnings("NullAway.Init") // Maven sets the fields.
abstract class AbstractBaselineMojo extends AbstractSchemaMojo {

  /** The folder of schemas, in JSON or YAML. */
  @Parameter(property = "formwright.sourceDirectory", defaultValue = MAIN_SCHEMAS)
  private File sourceDirectory;

  /** The package that {@code generate} is given, since it has a say in some generated names. */
  @Parameter(property = "formwright.targetPackage")
  private @Nullable String targetPackage;

  final SchemaProject schemaProject() throws IOException {
    return schemaProject(sourceDirectory);
  }

  final String targetPackage() {
    return Objects.requireNonNullElse(targetPackage, "");
  }
}
