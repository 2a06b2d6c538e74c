package dev.formwright.manual;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.Configuration;
import dev.formwright.processor.input.settings.FilePattern;
import dev.formwright.processor.input.settings.Parameter;
import dev.formwright.processor.pipeline.GenerationRequest;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaDirectory;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compiles the Java in the README and the manual against the example's generated types. */
class ManualTest {

  @TempDir static Path generated;
  @TempDir Path folder;

  /** Pages on parameters that the example does not set have schemas of their own. */
  @BeforeAll
  static void generateForPages() throws IOException {
    generate(
        "families", Choice.of(FilePattern.ALL, Parameter.FAMILIES, "contract-*.json=Contract"));
    generate("tolerant", Choice.of(FilePattern.ALL, Parameter.TOLERANT_TYPES, "true"));
  }

  private static void generate(String schemas, Choice choice) throws IOException {
    GenerationRequest request =
        new GenerationRequest(
            SchemaDirectory.scan(
                Path.of("src/test/resources/manual", schemas), List.of(), List.of()),
            new Configuration(List.of(choice), Path::of),
            "dev.formwright.example.contracts",
            Api.NONE);
    for (SourceFile source : Pipeline.generate(request, step -> {}).sources()) {
      Path file = generated.resolve(source.path());
      Files.createDirectories(file.getParent());
      Files.writeString(file, source.text());
    }
  }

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
    return JavacMessages.of(
        List.of(source),
        List.of("-proc:none", "-sourcepath", generated.toString(), "-d", folder.toString()));
  }
}
