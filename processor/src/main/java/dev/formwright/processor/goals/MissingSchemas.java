package dev.formwright.processor.goals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

/** Explains why a source directory gave no schemas. */
final class MissingSchemas {
  static final String NONE_EXPECTED = "No schemas in this module.";

  private static final int DEEPEST_SEARCH = 6;

  private MissingSchemas() {}

  static String explain(Path sourceDirectory, Path baseDirectory) throws IOException {
    String cause =
        Files.isDirectory(sourceDirectory)
            ? " has no JSON or YAML file that includes and excludes let through."
            : " is not a folder.";
    String advice =
        strayFolder(baseDirectory.resolve("src"), sourceDirectory)
            .map(folder -> " There are schemas in " + baseDirectory.relativize(folder) + ".")
            .orElse("");
    return "The source directory "
        + sourceDirectory
        + cause
        + advice
        + " Put schema files there, or set the parameter to the folder that holds them.";
  }

  private static Optional<Path> strayFolder(Path sources, Path sourceDirectory) throws IOException {
    if (!Files.isDirectory(sources)) {
      return Optional.empty();
    }
    try (Stream<Path> files = Files.walk(sources, DEEPEST_SEARCH)) {
      return files
          .filter(file -> !file.startsWith(sourceDirectory))
          .filter(
              file -> sources.relativize(file).toString().matches("(?i).*schema.*\\.(json|ya?ml)"))
          .sorted()
          .findFirst()
          .map(Path::getParent);
    }
  }
}
