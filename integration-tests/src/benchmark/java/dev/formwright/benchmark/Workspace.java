package dev.formwright.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.stream.Stream;

/** The folders of the suite. Everything that it writes is below {@link #ROOT}. */
final class Workspace {
  static final Path MODULE = Path.of(System.getProperty("benchmark.module"));
  static final Path SOURCES = MODULE.resolve("src/benchmark");
  static final Path ROOT = MODULE.resolve("target/benchmark");

  private Workspace() {}

  interface Step {
    void run() throws IOException;
  }

  /** Fills the folder anew, unless an earlier run filled it from the same inputs. */
  static void refresh(Path folder, String inputs, Step fill) throws IOException {
    Path stamp = folder.resolve("inputs.sha256");
    String digest = digest(inputs.getBytes(StandardCharsets.UTF_8));
    if (!Files.exists(stamp) || !Files.readString(stamp).equals(digest)) {
      delete(folder);
      Files.createDirectories(folder);
      fill.run();
      Files.writeString(stamp, digest);
    }
  }

  static String digest(byte[] content) {
    try {
      return HexFormat.of().formatHex(MessageDigest.getInstance("SHA-256").digest(content));
    } catch (NoSuchAlgorithmException cause) {
      throw new IllegalStateException(cause);
    }
  }

  static void write(Path file, String text) throws IOException {
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }

  /** The folder and everything below it, sorted; nothing if it does not exist. */
  static List<Path> walk(Path folder) throws IOException {
    if (!Files.exists(folder)) {
      return List.of();
    }
    try (Stream<Path> paths = Files.walk(folder)) {
      return paths.sorted().toList();
    }
  }

  static void delete(Path folder) throws IOException {
    List<Path> paths = walk(folder);
    for (int i = paths.size() - 1; i >= 0; i--) {
      Files.delete(paths.get(i));
    }
  }
}
