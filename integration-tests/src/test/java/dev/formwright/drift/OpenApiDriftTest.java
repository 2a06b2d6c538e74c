package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiDriftTest {
  @TempDir Path root;

  @Test
  void aChangedDocumentIsUpForReviewAndItsTypesAreCompared() throws IOException {
    LockedFolder folder =
        new LockedFolder(root)
            .write(
                "shop.json",
                """
    {'openapi': '3.0.3', 'components': {'schemas': {
      'Order': {'properties': {'note': {'type': 'string', 'maxLength': 80}, 'total': {'$ref': '#/components/schemas/Money'}}},
      'Money': {'properties': {'cents': {'type': 'integer', 'format': 'int32'}}}}}}
    """);
    String unlocked = folder.generated();
    folder.lock();
    assertThat(folder.check()).isEmpty();
    assertThat(folder.generated()).isEqualTo(unlocked);

    folder.edit("shop.json", "80", "40");
    assertThat(folder.check()).extracting(Finding::impact).containsExactly(Impact.REVIEW);

    folder.edit("shop.json", "int32", "int64");
    assertThat(folder.check())
        .extracting(Finding::impact)
        .containsExactly(Impact.BREAKING, Impact.REVIEW);
  }
}
