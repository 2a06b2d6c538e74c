package dev.formwright.processor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIOException;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AtomicFilesTest {
  @TempDir Path folder;

  @Test
  void createsFoldersAndReplacesLongerContent() throws IOException {
    Path file = folder.resolve("a/b/file.txt");

    AtomicFiles.write(file, "a longer text");
    AtomicFiles.writeDurably(file, "né");

    assertThat(Files.readString(file)).isEqualTo("né");
    assertThat(file.getParent().toFile().list()).hasSize(1);
  }

  @Test
  void halfASurrogatePairLeavesTheOldFile() throws IOException {
    Path file = Files.writeString(folder.resolve("kept.txt"), "old");

    assertThatIOException().isThrownBy(() -> AtomicFiles.write(file, "\ud800"));

    assertThat(file).hasContent("old");
  }

  @Test
  void aFailedMoveLeavesNoDraft() throws IOException {
    Files.createDirectories(folder.resolve("taken/inner"));

    assertThatIOException().isThrownBy(() -> AtomicFiles.write(folder.resolve("taken"), "new"));

    assertThat(folder.toFile().list()).containsExactly("taken");
  }
}
