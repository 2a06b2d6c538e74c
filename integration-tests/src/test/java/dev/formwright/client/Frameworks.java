package dev.formwright.client;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The project {@code frameworks}, which is built once for all the tests that run its modules. */
final class Frameworks {
  static final Path FORM = Path.of("src/main/schemas/employment-contract.schema.json");
  private static ClientProject built;

  private Frameworks() {}

  static synchronized ClientProject project() throws IOException {
    if (built == null) {
      ClientProject project = ClientProject.copyOf("frameworks");
      Files.copy(FORM, project.file("model").resolve(FORM));
      project.build("compile");
      built = project;
    }
    return built;
  }

  static List<Path> classPath(String module) throws IOException {
    Path target = project().file(module + "/target");
    List<Path> entries = new ArrayList<>(List.of(target.resolve("classes")));
    for (String entry :
        Files.readString(target.resolve("classpath.txt")).split(File.pathSeparator, -1)) {
      entries.add(Path.of(entry));
    }
    return entries;
  }
}
