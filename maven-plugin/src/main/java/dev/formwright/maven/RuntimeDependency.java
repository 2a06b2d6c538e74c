package dev.formwright.maven;

import dev.formwright.processor.input.settings.ConfigurationException;
import java.util.Collection;
import org.apache.maven.artifact.Artifact;
import org.apache.maven.plugin.logging.Log;

/** Checks that generated code will find the runtime, before javac reports each use of it. */
final class RuntimeDependency {
  private RuntimeDependency() {}

  static void check(Collection<Artifact> classPath, String version, Log log) {
    for (Artifact artifact : classPath) {
      if (artifact.getGroupId().equals("dev.formwright")
          && artifact.getArtifactId().equals("formwright-runtime")) {
        if (!artifact.getBaseVersion().equals(version)) {
          log.warn(
              "The code is generated for formwright-runtime %s, but the project has %s. Use one version for both."
                  .formatted(version, artifact.getBaseVersion()));
        }
        return;
      }
    }
    throw new ConfigurationException(
        """
        Generated code needs formwright-runtime. Add it to the project's <dependencies>:
        <dependency>
          <groupId>dev.formwright</groupId>
          <artifactId>formwright-runtime</artifactId>
          <version>%s</version>
        </dependency>
        """
            .formatted(version));
  }
}
