package dev.formwright.processor.output;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.processor.codegen.source.SourceFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OutputDirectoryTest {
  private static final SourceFile KEPT = new SourceFile("a", "Kept", "@Generated class Kept {}");
  private static final SourceFile GONE = new SourceFile("a.b", "Gone", "@Generated class Gone {}");

  @TempDir Path folder;

  @Test
  void touchesOnlyWhatChanged() throws IOException {
    OutputDirectory output = new OutputDirectory(folder);
    output.update(List.of(KEPT, GONE), Set.of());
    Files.setLastModifiedTime(folder.resolve(KEPT.path()), FileTime.fromMillis(0));
    Path foreign = Files.writeString(folder.resolve("a/Foreign.java"), "");

    OutputDirectory.Changes changes =
        output.update(
            List.of(KEPT, new SourceFile("a", "Added", "")), Set.of(KEPT.path(), GONE.path()));

    assertThat(changes).isEqualTo(new OutputDirectory.Changes(1, 1, 1));
    assertThat(Files.getLastModifiedTime(folder.resolve(KEPT.path())).toMillis()).isZero();
    assertThat(folder.resolve("a/b")).doesNotExist();
    assertThat(foreign).exists();
  }

  @Test
  void changesNothingWhenAHandWrittenFileIsInTheWay() throws IOException {
    Files.createDirectories(folder.resolve("a"));
    Path own = Files.writeString(folder.resolve(KEPT.path()), "class Kept { int mine; }");

    assertThatThrownBy(() -> new OutputDirectory(folder).update(List.of(GONE, KEPT), Set.of()))
        .hasMessageContaining("was not generated");

    assertThat(own).content().contains("mine");
    assertThat(folder.resolve(GONE.path())).doesNotExist();
  }

  @Test
  void deletesNothingOutsideItsRoot() throws IOException {
    Path outside = Files.writeString(folder.resolve("Outside.java"), "");

    new OutputDirectory(folder.resolve("root")).update(List.of(), Set.of("../Outside.java"));

    assertThat(outside).exists();
  }
}
