package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.conformance.InMemoryCompiler;
import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.runtime.AbstractValidator;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Compiles the example as a later generator would write it: asking for the next level. */
class OldRuntimeTest {
  private static final FileTree GENERATED =
      new FileTree(
          Path.of("target/generated-sources/formwright/dev/formwright/example/hr/training"));
  private static final String CHECK =
      "requireRuntime(" + AbstractValidator.LEVEL + ", \"" + AbstractValidator.LEVEL_SINCE + "\")";

  @ParameterizedTest
  @ValueSource(strings = {"ApplicationValidator", "ApplicationWorkflow"})
  void namesBothVersionsAndTheRemedy(String newer) throws IOException {
    List<SourceFile> sources = new ArrayList<>();
    for (String path : GENERATED.paths()) {
      String name = path.replace(".java", "");
      String text =
          Files.readString(GENERATED.root().resolve(path))
              .replace("dev.formwright.example.hr.training", "later");
      sources.add(
          new SourceFile(
              "later",
              name,
              name.equals(newer) ? text.replace(CHECK, "requireRuntime(99, \"9.1.0\")") : text));
    }
    ClassLoader classes = InMemoryCompiler.compile(sources);

    assertThatThrownBy(() -> Class.forName("later." + newer, true, classes))
        .isExactlyInstanceOf(LinkageError.class)
        .hasMessageMatching(
            ".* needs formwright-runtime 9\\.1\\.0 or later .* runs on \\d+\\.\\d+\\.\\d+.* Give formwright-runtime the version .*");
  }
}
