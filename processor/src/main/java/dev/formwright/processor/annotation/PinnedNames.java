package dev.formwright.processor.annotation;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.ConfigurationException;
import dev.formwright.processor.input.settings.Terms;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.annotation.processing.Filer;
import javax.annotation.processing.ProcessingEnvironment;

/** Finds the lock file, whose names the processor keeps as the plugin does. */
final class PinnedNames {
  static final String OPTION = "formwright.lockFile";

  private static final List<String> BUILD_FILES =
      List.of("pom.xml", "build.gradle", "build.gradle.kts");

  private PinnedNames() {}

  /** From the file that the option names, or else the one in the project that is being compiled. */
  static Api of(ProcessingEnvironment environment) {
    String named = environment.getOptions().get(OPTION);
    try {
      return named == null ? ofProject(environment.getFiler()) : ofNamedFile(named);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Api ofNamedFile(String named) throws IOException {
    String absent = "-A" + OPTION + " names " + named + ", which does not exist.";
    return new LockFile(Path.of(named), Terms.PLAIN)
        .read()
        .orElseThrow(() -> new ConfigurationException(absent))
        .api();
  }

  private static Api ofProject(Filer filer) throws IOException {
    Path folder = SchemaLookup.classOutputOf(filer);
    while (folder != null && BUILD_FILES.stream().map(folder::resolve).noneMatch(Files::exists)) {
      folder = folder.getParent();
    }
    return folder == null
        ? Api.NONE
        : new LockFile(folder.resolve(LockFile.USUAL_NAME), Terms.PLAIN).pins();
  }
}
