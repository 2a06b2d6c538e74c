package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.config.SchemaOptions;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MetaschemasTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        "http://json-schema.org/draft-04/schema#",
        "http://json-schema.org/draft-06/schema",
        "https://json-schema.org/draft-07/schema#",
        "https://json-schema.org/draft/2019-09/schema",
        "http://json-schema.org/draft/2020-12/schema"
      })
  void aReferenceNeedsNoMapping(String uri) {
    Schema schemas = Schema.parse(referenceTo(uri));
    assertThat(schemas.validate("{\"properties\": {\"a\": {\"minLength\": 1}}}").isValid())
        .isTrue();
    assertThat(schemas.validate("{\"properties\": {\"a\": {\"minLength\": -1}}}").violations())
        .extracting(Violation::pointer)
        .containsOnly("/properties/a/minLength");
  }

  @Test
  void theUsersOwnCopyWins(@TempDir Path folder) throws IOException {
    String uri = "http://json-schema.org/draft-07/schema";
    String copy = "{\"$id\": \"" + uri + "\", \"type\": \"integer\"}";
    Files.writeString(folder.resolve("schema.json"), copy);
    SchemaOptions mapped =
        SchemaOptions.defaults().withRefMapping("http://json-schema.org/draft-07/", folder);
    assertThat(Schema.parse(referenceTo(uri), mapped).validate("1").isValid()).isTrue();
    Map<String, String> files = Map.of("a.json", referenceTo(uri), "copy.json", copy);
    assertThat(Schema.parse("a.json", files, SchemaOptions.defaults()).validate("1").isValid())
        .isTrue();
  }

  @Test
  void otherAddressesOfTheSiteStillNeedOne() {
    assertThatThrownBy(() -> Schema.parse(referenceTo("http://json-schema.org/draft-07/meta/core")))
        .hasMessageContaining("[unmapped-ref]");
  }

  private static String referenceTo(String uri) {
    return "{\"$ref\": \"" + uri + "\"}";
  }
}
