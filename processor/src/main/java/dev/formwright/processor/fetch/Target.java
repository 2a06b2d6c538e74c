package dev.formwright.processor.fetch;

import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.processor.output.AtomicFiles;
import dev.formwright.runtime.internal.parsing.SourceReader;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/**
 * A file under the source directory that a source refreshes.
 *
 * @param name its path under that directory, with forward slashes
 * @param path where it is, with links followed
 * @param versionFile where its version is kept
 */
record Target(String name, Path path, Path versionFile) {
  static Target of(Path sourceDirectory, String file, Terms terms)
      throws FetchException, IOException {
    if (!file.matches("(?i).+\\.(jsonc?|ya?ml)")) {
      throw new FetchException(
          "Give a " + terms.parameter("file") + " that ends in .json, .jsonc, .yaml or .yml.");
    }
    Path root = sourceDirectory.toAbsolutePath().normalize();
    Path written = root.resolve(file.replace('\\', '/')).normalize();
    Path real = withLinksFollowed(written);
    if (!written.startsWith(root) || !real.startsWith(withLinksFollowed(root))) {
      throw new FetchException("The file must be inside the source directory, " + root + ".");
    }
    return new Target(
        root.relativize(written).toString().replace('\\', '/'),
        real,
        written.resolveSibling(VersionFile.of(String.valueOf(written.getFileName()))));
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

  /** Returns whether the version file changed. */
  boolean updateVersion(@Nullable String version) throws IOException {
    boolean exists = Files.exists(versionFile);
    if (!exists && version == null) {
      return false;
    }
    // A lost version is overwritten, since a deleted file's copy would stay among a build's
    // classes.
    byte[] content = VersionFile.content(version).getBytes(StandardCharsets.UTF_8);
    if (exists
        && withUnixLineEnds(Files.readAllBytes(versionFile)).equals(withUnixLineEnds(content))) {
      return false;
    }
    AtomicFiles.writeDurably(versionFile, content);
    return true;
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
