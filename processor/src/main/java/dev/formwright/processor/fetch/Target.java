package dev.formwright.processor.fetch;

import dev.formwright.processor.output.AtomicFiles;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;

/**
 * A file under the source directory that a source refreshes.
 *
 * @param name its path under that directory, with forward slashes
 * @param path where it is, with links followed
 */
record Target(String name, Path path) {
  static Target of(Path sourceDirectory, String file) throws FetchException, IOException {
    if (!file.matches("(?i).+\\.(jsonc?|ya?ml)")) {
      throw new FetchException("Give a <file> that ends in .json, .jsonc, .yaml or .yml.");
    }
    Path root = sourceDirectory.toAbsolutePath().normalize();
    Path written = root.resolve(file.replace('\\', '/')).normalize();
    Path real = withLinksFollowed(written);
    if (!written.startsWith(root) || !real.startsWith(withLinksFollowed(root))) {
      throw new FetchException("The file must be inside the source directory, " + root + ".");
    }
    return new Target(root.relativize(written).toString().replace('\\', '/'), real);
  }

  private static Path withLinksFollowed(Path path) throws IOException {
    Path parent = path.getParent();
    return parent == null || Files.exists(path, LinkOption.NOFOLLOW_LINKS)
        ? path.toRealPath()
        : withLinksFollowed(parent).resolve(path.getFileName());
  }

  boolean isYaml() {
    return name.matches("(?i).*\\.ya?ml");
  }

  boolean isPlainSchema() {
    return !name.matches("(?i).*\\.(fields|workflow)\\.[^/]*");
  }

  /** Replaces the file in one step, unless only its layout would change. */
  FetchOutcome.Status update(byte[] content, Limits limits) throws IOException {
    boolean exists = Files.exists(path);
    if (exists && saysTheSame(Files.readAllBytes(path), content, limits)) {
      return FetchOutcome.Status.UNCHANGED;
    }
    AtomicFiles.writeDurably(path, content);
    return exists ? FetchOutcome.Status.UPDATED : FetchOutcome.Status.CREATED;
  }

  private static boolean saysTheSame(byte[] present, byte[] fetched, Limits limits) {
    // Git may have changed the line ends.
    if (withUnixLineEnds(present).equals(withUnixLineEnds(fetched))) {
      return true;
    }
    try {
      SourceReader.read("present", present, limits);
      return Reindenting.of(present, "", Integer.MAX_VALUE)
          .equals(Reindenting.of(fetched, "", Integer.MAX_VALUE));
    } catch (IOException | SchemaException notJson) {
      return false;
    }
  }

  private static String withUnixLineEnds(byte[] content) {
    return new String(content, StandardCharsets.ISO_8859_1).replace("\r\n", "\n");
  }
}
