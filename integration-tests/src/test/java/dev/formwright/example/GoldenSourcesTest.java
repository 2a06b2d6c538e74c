package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.client.FileTree;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

/** Makes every change in generated code show up in review. */
class GoldenSourcesTest {
  private static final FileTree GOLDEN = new FileTree(Path.of("src/test/golden"));
  private static final FileTree GENERATED =
      new FileTree(Path.of("target/generated-sources/formwright"));
  private static final String ADVICE = "If the change is meant, run with -Dgolden.update";

  @Test
  void generatedSourcesAreTheCommittedOnes() throws IOException {
    assertThat(GENERATED.paths()).isNotEmpty();
    if (Boolean.getBoolean("golden.update")) {
      GENERATED.mirrorTo(GOLDEN.root());
    }

    assertThat(GENERATED.paths()).as(ADVICE).isEqualTo(GOLDEN.paths());
    for (String path : GOLDEN.paths()) {
      assertThat(GENERATED.root().resolve(path))
          .as(ADVICE)
          .hasSameTextualContentAs(GOLDEN.root().resolve(path), StandardCharsets.UTF_8)
          .hasSameBinaryContentAs(GOLDEN.root().resolve(path));
    }
  }
}
