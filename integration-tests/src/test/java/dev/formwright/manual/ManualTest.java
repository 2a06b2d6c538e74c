package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.client.FileTree;
import java.io.IOException;
import java.io.StringWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import javax.tools.JavaCompiler;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the README and the manual against the example's generated types. */
class ManualTest {
  private static final Path REPOSITORY = Path.of("..");

  @TempDir Path folder;

  static List<JavaBlock> blocks() throws IOException {
    List<JavaBlock> blocks = new ArrayList<>(JavaBlock.in(REPOSITORY.resolve("README.md")));
    FileTree docs = new FileTree(REPOSITORY.resolve("docs"));
    for (String page : docs.paths()) {
      if (page.endsWith(".md")) {
        blocks.addAll(JavaBlock.in(docs.root().resolve(page)));
      }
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
    JavaCompiler javac = ToolProvider.getSystemJavaCompiler();
    StringWriter messages = new StringWriter();
    try (StandardJavaFileManager files =
        javac.getStandardFileManager(null, null, StandardCharsets.UTF_8)) {
      List<String> options = List.of("-proc:none", "-d", folder.toString());
      boolean compiled =
          javac
              .getTask(messages, files, null, options, null, files.getJavaFileObjects(source))
              .call();
      return compiled ? "" : messages.toString();
    }
  }
}
