package dev.formwright.shrink;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.ByteBuffer;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.Deflater;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** The running JDK as a jar. ProGuard would read its jmod files, which not every JDK has. */
final class JdkClasses {
  private static final List<String> MODULES = List.of("java.base", "java.net.http");
  private static final int MAJOR_VERSION_OFFSET = 6;
  private static final short JAVA_17 = 61;

  private JdkClasses() {}

  static Path copyTo(Path jar) throws IOException {
    try (var out = new ZipOutputStream(new BufferedOutputStream(Files.newOutputStream(jar)))) {
      out.setLevel(Deflater.NO_COMPRESSION);
      for (String module : MODULES) {
        Path root = FileSystems.getFileSystem(URI.create("jrt:/")).getPath("/modules", module);
        for (Path file : classFiles(root.resolve("java"))) {
          byte[] bytes = Files.readAllBytes(file);
          // ProGuard refuses classes newer than itself, though it needs only their signatures.
          ByteBuffer.wrap(bytes).putShort(MAJOR_VERSION_OFFSET, JAVA_17);
          out.putNextEntry(new ZipEntry(root.relativize(file).toString()));
          out.write(bytes);
        }
      }
    }
    return jar;
  }

  private static List<Path> classFiles(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(folder)) {
      return files.filter(file -> file.toString().endsWith(".class")).distinct().toList();
    }
  }
}
