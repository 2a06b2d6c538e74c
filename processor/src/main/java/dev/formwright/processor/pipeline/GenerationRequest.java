package dev.formwright.processor.pipeline;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.ConfigurationException;
import javax.lang.model.SourceVersion;

/**
 * All that decides the generated sources.
 *
 * @param targetPackage the package for the files at the top of the source directory
 * @param pins the generated names to keep, from the lock file
 */
public record GenerationRequest(
    SchemaSources sources, Configuration configuration, String targetPackage, Api pins) {

  public GenerationRequest {
    if (!targetPackage.isEmpty() && !SourceVersion.isName(targetPackage)) {
      throw new ConfigurationException(
          "targetPackage cannot be \""
              + targetPackage
              + "\". Use Java identifiers that are no keywords, with dots between them, such as"
              + " com.acme.hr.");
    }
    if (targetPackage.equals("java") || targetPackage.startsWith("java.")) {
      throw new ConfigurationException(
          "targetPackage cannot be under \"java\", which only the JDK may use. Choose a package of"
              + " your own, such as com.acme.hr.");
    }
  }
}
