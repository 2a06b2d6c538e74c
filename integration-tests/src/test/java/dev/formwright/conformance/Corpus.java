package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** The outside schemas and their expected results, read where the build property says they are. */
public final class Corpus {
  private Corpus() {}

  /** A path in the corpus. Skips the calling test where no corpus is set. */
  public static Path resolve(String relative) {
    String root = System.getProperty("formwright.corpus", "");
    assumeTrue(!root.isBlank(), "formwright.corpus is not set");
    Path path = Path.of(root).resolve(relative);
    assertThat(path).exists();
    return path;
  }

  /** The entries of a folder whose names have the ending, sorted. There must be some. */
  public static List<Path> list(Path folder, String ending) {
    try (Stream<Path> entries = Files.list(folder)) {
      List<Path> found = entries.filter(path -> path.toString().endsWith(ending)).sorted().toList();
      assertThat(found).as("%s in %s", ending, folder).isNotEmpty();
      return found;
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }

  public static String text(Path file) {
    try {
      return Files.readString(file);
    } catch (IOException cause) {
      throw new UncheckedIOException(cause);
    }
  }
}
