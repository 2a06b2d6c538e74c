package dev.formwright.processor.output;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;

/** Replaces files in one step, so that an interrupted build leaves no half of one. */
public final class AtomicFiles {
  private AtomicFiles() {}

  /** For a file that the next build could write again. */
  public static void write(Path file, String text) throws IOException {
    replace(file, utf8(text), false);
  }

  /** For a file that users keep: it is on the disk before it takes the old one's place. */
  public static void writeDurably(Path file, String text) throws IOException {
    replace(file, utf8(text), true);
  }

  /** Like {@link #writeDurably(Path, String)}, for bytes. */
  public static void writeDurably(Path file, byte[] content) throws IOException {
    replace(file, ByteBuffer.wrap(content), true);
  }

  /** Unlike {@code getBytes}, refuses half a surrogate pair. */
  private static ByteBuffer utf8(String text) throws IOException {
    return StandardCharsets.UTF_8.newEncoder().encode(CharBuffer.wrap(text.toCharArray()));
  }

  private static void replace(Path file, ByteBuffer content, boolean durably) throws IOException {
    Path folder =
        Files.createDirectories(Objects.requireNonNull(file.toAbsolutePath().getParent()));
    Path draft =
        folder.resolve("." + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
    try {
      try (var channel =
          FileChannel.open(draft, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
        while (content.hasRemaining()) {
          channel.write(content);
        }
        if (durably) {
          channel.force(true);
        }
      }
      if (Files.exists(file)
          && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
        Files.setPosixFilePermissions(draft, Files.getPosixFilePermissions(file));
      }
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
