package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the README and the manual against the example's generated types. */
class ManualTest {

  @TempDir Path folder;

  static List<JavaBlock> blocks() throws IOException {
    List<JavaBlock> blocks = new ArrayList<>();
    for (ManualPage page : ManualPage.all()) {
      blocks.addAll(JavaBlock.in(page));
    }
    return blocks;
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("blocks")
  void compiles(JavaBlock block) throws IOException {
    assertThat(errors(block)).as(block.toString()).isEmpty();
  }

  @Test
  void noticesAMethodThatDoesNotExist() throws IOException {
    assertThat(errors(new JavaBlock(Path.of("page.md"), 1, "contract.toXml();"))).contains("toXml");
  }

  private String errors(JavaBlock block) throws IOException {
    Path source = Files.writeString(folder.resolve(block.fileName()), block.source());
    return JavacMessages.of(List.of(source), List.of("-proc:none", "-d", folder.toString()));
  }
}
