package dev.formwright.processor.pipeline;

import dev.formwright.processor.input.VersionFile;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.runtime.internal.loading.link.Documents;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * The schema files found in a folder and its subfolders.
 *
 * @param borrowed files from other places that count as being in the folder, by their path in it
 */
public record SchemaDirectory(Path root, List<String> files, Map<String, Path> borrowed)
    implements SchemaSources {
  private static final Pattern SCHEMA = Pattern.compile("(?i)\\.(jsonc?|ya?ml)$");

  /** Hidden files, and what editors, archivers and merge tools leave beside the real ones. */
  private static final Pattern LEFTOVER =
      Pattern.compile("^[.#~]|^__MACOSX$|_(BACKUP|BASE|LOCAL|REMOTE)_\\d+\\.");

  public SchemaDirectory {
    files = List.copyOf(files);
    borrowed = Map.copyOf(borrowed);
  }

  public SchemaDirectory(Path root, List<String> files) {
    this(root, files, Map.of());
  }

  /**
   * Lists a folder, which may be missing.
   *
   * @param includes when empty, every JSON and YAML file
   */
  public static SchemaDirectory scan(
      Path root, List<FilePattern> includes, List<FilePattern> excludes) throws IOException {
    return scan(root, Map.of(), includes, excludes);
  }

  /** Lists a folder as if the borrowed files were in it. */
  public static SchemaDirectory scan(
      Path root, Map<String, Path> borrowed, List<FilePattern> includes, List<FilePattern> excludes)
      throws IOException {
    Set<String> candidates = visibleFiles(root);
    candidates.addAll(borrowed.keySet());
    List<String> files = new ArrayList<>();
    for (String file : candidates) {
      if (isSchema(file)
          && (includes.isEmpty() || matchesAny(includes, file))
          && !matchesAny(excludes, file)) {
        files.add(file);
      }
    }
    return new SchemaDirectory(root, files, borrowed);
  }

  /** Whether a relative path with forward slashes names a JSON or YAML file that is not hidden. */
  public static boolean isSchema(String file) {
    for (String name : file.split("/", -1)) {
      if (LEFTOVER.matcher(name).find()) {
        return false;
      }
    }
    return SCHEMA.matcher(file).find();
  }

  /** The listed files, each followed by its version file, which may be missing. */
  public List<String> filesAndVersions() {
    return files.stream().flatMap(file -> Stream.of(file, VersionFile.of(file))).toList();
  }

  /** Where a file is on disk. */
  public Path locate(String file) {
    return borrowed.getOrDefault(file, root.resolve(file)).normalize();
  }

  @Override
  public Documents open() {
    return Documents.inDirectory(root, borrowed);
  }

  private static boolean matchesAny(List<FilePattern> patterns, String file) {
    for (FilePattern pattern : patterns) {
      if (pattern.matches(file)) {
        return true;
      }
    }
    return false;
  }

  private static Set<String> visibleFiles(Path root) throws IOException {
    Set<String> files = new TreeSet<>();
    if (!Files.isDirectory(root)) {
      return files;
    }
    Files.walkFileTree(
        root,
        Set.of(FileVisitOption.FOLLOW_LINKS),
        Integer.MAX_VALUE,
        new SimpleFileVisitor<>() {
          @Override
          public FileVisitResult preVisitDirectory(Path folder, BasicFileAttributes attributes) {
            return folder.equals(root) || !isLeftover(folder)
                ? FileVisitResult.CONTINUE
                : FileVisitResult.SKIP_SUBTREE;
          }

          @Override
          public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
            if (!isLeftover(file)) {
              String separator = root.getFileSystem().getSeparator();
              files.add(root.relativize(file).toString().replace(separator, "/"));
            }
            return FileVisitResult.CONTINUE;
          }

          @Override
          public FileVisitResult visitFileFailed(Path file, IOException e) throws IOException {
            // A link back to a parent leads only to files that are listed already.
            if (e instanceof FileSystemLoopException || isLeftover(file)) {
              return FileVisitResult.CONTINUE;
            }
            throw e;
          }
        });
    return files;
  }

  private static boolean isLeftover(Path path) {
    return LEFTOVER.matcher(String.valueOf(path.getFileName())).find();
  }
}
