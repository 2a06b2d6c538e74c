package dev.formwright.client;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The files under a folder, by their relative paths with forward slashes. */
public record FileTree(Path root) {

  public List<String> paths() throws IOException {
    if (!Files.isDirectory(root)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(root)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> root.relativize(file).toString().replace('\\', '/'))
          .sorted()
          .toList();
    }
  }

  public Map<String, String> texts() throws IOException {
    Map<String, String> texts = new TreeMap<>();
    for (String path : paths()) {
      texts.put(path, Files.readString(root.resolve(path)));
    }
    return texts;
  }

  public Map<String, FileTime> dates() throws IOException {
    Map<String, FileTime> dates = new TreeMap<>();
    for (String path : paths()) {
      dates.put(path, Files.getLastModifiedTime(root.resolve(path)));
    }
    return dates;
  }

  /** Makes the target hold these files and no others. */
  public void mirrorTo(Path target) throws IOException {
    if (Files.exists(target)) {
      try (Stream<Path> old = Files.walk(target)) {
        for (Path file : old.sorted(Comparator.reverseOrder()).toList()) {
          Files.delete(file);
        }
      }
    }
    for (String path : paths()) {
      Files.createDirectories(target.resolve(path).getParent());
      Files.copy(root.resolve(path), target.resolve(path));
    }
  }
}
