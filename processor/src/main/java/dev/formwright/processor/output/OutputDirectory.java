package dev.formwright.processor.output;

import dev.formwright.processor.codegen.source.SourceFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;

/** A source root that is changed as little as possible, so that compilers can stay incremental. */
public final class OutputDirectory {
  private final Path root;

  /** How many files an update touched. */
  public record Changes(int written, int unchanged, int deleted) {}

  public OutputDirectory(Path root) {
    this.root = root.toAbsolutePath().normalize();
  }

  /**
   * Writes the sources that differ from what is there, and deletes the earlier ones that are gone.
   *
   * @param earlier paths under the root that earlier runs wrote; no other file is deleted
   * @throws FileAlreadyExistsException before any change, if a hand-written file is in the way
   */
  public Changes update(List<SourceFile> sources, Set<String> earlier) throws IOException {
    Set<String> obsolete = new TreeSet<>(earlier);
    List<SourceFile> changed = new ArrayList<>();
    for (SourceFile source : sources) {
      obsolete.remove(source.path());
      if (differs(source, earlier.contains(source.path()))) {
        changed.add(source);
      }
    }
    // Deleting comes first: where case is ignored, a renamed file may be the same file.
    int deleted = 0;
    for (String path : obsolete) {
      deleted += delete(root.resolve(path).normalize()) ? 1 : 0;
    }
    for (SourceFile source : changed) {
      AtomicFiles.write(root.resolve(source.path()), source.text());
    }
    return new Changes(changed.size(), sources.size() - changed.size(), deleted);
  }

  private boolean differs(SourceFile source, boolean writtenEarlier) throws IOException {
    Path file = root.resolve(source.path());
    if (!Files.exists(file)) {
      return true;
    }
    String present = new String(Files.readAllBytes(file), StandardCharsets.UTF_8);
    if (present.equals(source.text())) {
      return false;
    }
    if (!writtenEarlier && !present.contains("@Generated") && !present.contains(".Generated")) {
      throw new FileAlreadyExistsException(
          file.toString(),
          null,
          "this file was not generated and would be overwritten. Move it, or choose another"
              + " outputDirectory or targetPackage.");
    }
    return true;
  }

  private boolean delete(Path file) throws IOException {
    if (!file.startsWith(root) || !Files.deleteIfExists(file)) {
      return false;
    }
    Path folder = file.getParent();
    while (folder != null && !folder.equals(root) && isEmptyFolder(folder)) {
      Files.delete(folder);
      folder = folder.getParent();
    }
    return true;
  }

  private static boolean isEmptyFolder(Path folder) throws IOException {
    try (DirectoryStream<Path> entries = Files.newDirectoryStream(folder)) {
      return !entries.iterator().hasNext() && !Files.isSymbolicLink(folder);
    }
  }
}
