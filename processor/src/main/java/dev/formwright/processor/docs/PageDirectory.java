package dev.formwright.processor.docs;

import dev.formwright.processor.output.AtomicFiles;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The folder of pages. Only files that start with our mark are ever replaced or deleted. */
public final class PageDirectory {
  private static final String MARK = "<!-- Written by formwright:describe. Do not edit. -->";

  private PageDirectory() {}

  /** Writes each page, given by the path of its source, and deletes those whose source is gone. */
  public static void update(Path directory, Map<String, String> bySource) throws IOException {
    Map<Path, String> pages = new TreeMap<>();
    for (Map.Entry<String, String> page : new TreeMap<>(bySource).entrySet()) {
      Path file =
          directory.resolve(page.getKey().replaceFirst("(?i)\\.(json[c5]?|ya?ml)$", "") + ".md");
      if (pages.containsKey(file)) {
        // Two sources differ only in their extension.
        file = directory.resolve(page.getKey() + ".md");
      }
      if (Files.exists(file) && !isOurs(file)) {
        throw new FileAlreadyExistsException(
            file.toString(),
            null,
            "this file was not generated and would be overwritten. Move it, or choose another describeDirectory.");
      }
      pages.put(file, MARK + "\n\n" + page.getValue());
    }
    for (Path earlier : pagesIn(directory)) {
      if (!pages.containsKey(earlier) && isOurs(earlier)) {
        Files.delete(earlier);
      }
    }
    for (Map.Entry<Path, String> page : pages.entrySet()) {
      AtomicFiles.write(page.getKey(), page.getValue());
    }
  }

  private static List<Path> pagesIn(Path directory) throws IOException {
    if (!Files.isDirectory(directory)) {
      return List.of();
    }
    try (Stream<Path> files = Files.walk(directory)) {
      return files
          .filter(file -> file.toString().endsWith(".md") && Files.isRegularFile(file))
          .toList();
    }
  }

  private static boolean isOurs(Path file) throws IOException {
    try (InputStream in = Files.newInputStream(file)) {
      return new String(in.readNBytes(MARK.length()), StandardCharsets.UTF_8).equals(MARK);
    }
  }
}
