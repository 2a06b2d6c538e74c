package dev.formwright.shrink;

import com.googlecode.pngtastic.core.processing.zopfli.Options;
import com.googlecode.pngtastic.core.processing.zopfli.Zopfli;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Reads jars, and writes them with Zopfli, which gives smaller streams that any JVM inflates. */
final class Jars {
  private static final Options DEFLATE =
      new Options(Options.OutputFormat.DEFLATE, Options.BlockSplitting.FIRST, 5);
  private static final int BLOCK_SIZE = 1 << 17;
  private static final LocalDateTime TIMESTAMP = LocalDateTime.of(2026, 1, 1, 0, 0);

  private record Packed(ZipArchiveEntry entry, InputStream deflated) {}

  private Jars() {}

  /** The files by name, in the jar's order, which has the manifest first. */
  static Map<String, byte[]> read(Path jar) throws IOException {
    Map<String, byte[]> files = new LinkedHashMap<>();
    try (var in = new ZipInputStream(Files.newInputStream(jar))) {
      for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
        if (!entry.isDirectory()) {
          files.put(entry.getName(), in.readAllBytes());
        }
      }
    }
    return files;
  }

  static void write(Map<String, byte[]> files, Path jar) throws IOException {
    List<Packed> packed =
        List.copyOf(files.entrySet()).parallelStream()
            .map(file -> pack(file.getKey(), file.getValue()))
            .toList();
    try (var out = new ZipArchiveOutputStream(jar)) {
      for (Packed file : packed) {
        out.addRawArchiveEntry(file.entry(), file.deflated());
      }
    }
  }

  private static Packed pack(String name, byte[] content) {
    ByteArrayOutputStream deflated = new ByteArrayOutputStream();
    try {
      new Zopfli(BLOCK_SIZE).compress(DEFLATE, content, deflated);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    CRC32 checksum = new CRC32();
    checksum.update(content);

    ZipArchiveEntry entry = new ZipArchiveEntry(name);
    // A zip holds local times, so this gives the same bytes in every time zone.
    entry.setTime(TIMESTAMP.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
    entry.setMethod(ZipEntry.DEFLATED);
    entry.setCrc(checksum.getValue());
    entry.setSize(content.length);
    entry.setCompressedSize(deflated.size());
    return new Packed(entry, new ByteArrayInputStream(deflated.toByteArray()));
  }
}
