package dev.formwright.processor.goals.history;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.CRC32C;

/**
 * A 64-bit digest of texts and files, made of two unrelated checksums. It has to notice edits, not
 * resist forgery, and in a cold JVM SHA-256 would take half the time of an unchanged build.
 */
public final class Fingerprint {
  private static final int CHUNK = 64 * 1024;

  private final CRC32 first = new CRC32();
  private final CRC32C second = new CRC32C();

  public Fingerprint add(String text) {
    byte[] bytes = (text.length() + ":" + text).getBytes(StandardCharsets.UTF_8);
    update(bytes, bytes.length);
    return this;
  }

  /** Adds what a file holds, or that it cannot be read, which the run itself then reports. */
  public Fingerprint addContent(Path file) throws IOException {
    if (!Files.isRegularFile(file) || !Files.isReadable(file)) {
      return add("missing");
    }
    add(Long.toString(Files.size(file)));
    try (InputStream content = Files.newInputStream(file)) {
      byte[] chunk = new byte[CHUNK];
      for (int length = content.read(chunk); length >= 0; length = content.read(chunk)) {
        update(chunk, length);
      }
    }
    return this;
  }

  /** Adds the size and date of a file, or of all files in a folder, without reading them. */
  public Fingerprint addStamps(File file) {
    File[] children = file.listFiles();
    if (children == null) {
      return add(file + " " + stamp(file));
    }
    Arrays.sort(children);
    for (File child : children) {
      addStamps(child);
    }
    return this;
  }

  public String finish() {
    return Long.toHexString((first.getValue() << Integer.SIZE) | second.getValue());
  }

  private void update(byte[] bytes, int length) {
    first.update(bytes, 0, length);
    second.update(bytes, 0, length);
  }

  static String stamp(File file) {
    return file.length() + "@" + file.lastModified();
  }
}
