package dev.formwright.maven.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaArtifactTest {
  private final SchemaArtifact artifact = new SchemaArtifact();

  @ParameterizedTest
  @CsvSource({
    "com.acme:forms, '', schemas/",
    "com.acme:forms:2/a/b/, 2, a/b/",
    "com.acme:forms/, '', ''"
  })
  void readsTheShortForm(String text, String version, String prefix) {
    artifact.set(text);

    assertThat(artifact.coordinates()).hasToString("com.acme:forms:jar:" + version);
    assertThat(artifact.prefix()).isEqualTo(prefix);
  }

  @ParameterizedTest
  @ValueSource(strings = {"forms", "com.acme:forms:jar:2", "com.acme:"})
  void explainsOtherText(String text) {
    artifact.set(text);

    assertThatThrownBy(artifact::coordinates).hasMessageContainingAll(text, "Write GROUP:ARTIFACT");
  }

  @Test
  void refusesADirectoryOutsideTheArtifact() {
    artifact.set("com.acme:forms/../other");

    assertThatThrownBy(artifact::prefix).hasMessageContaining("leads out of the artifact");
  }
}
