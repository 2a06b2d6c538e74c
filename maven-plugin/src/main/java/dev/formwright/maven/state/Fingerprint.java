package dev.formwright.maven.state;

import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;

/** A digest of texts and files. */
public final class Fingerprint {
  private static final int CHUNK = 64 * 1024;

  private final MessageDigest digest;

  public Fingerprint() {
    try {
      digest = MessageDigest.getInstance("SHA-256");
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("Every JDK has SHA-256.", e);
    }
  }

  public Fingerprint add(String text) {
    digest.update((text.length() + ":" + text).getBytes(StandardCharsets.UTF_8));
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
        digest.update(chunk, 0, length);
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
    return HexFormat.of().formatHex(digest.digest());
  }

  static String stamp(File file) {
    return file.length() + "@" + file.lastModified();
  }
}
