package dev.formwright.maven.artifact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.apache.maven.model.Resource;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ArtifactFolderTest {
  @TempDir Path base;
  private final ArtifactFolder folder = new ArtifactFolder("com.acme:forms", "schemas/");

  @Test
  void unpacksOnlyTheSchemasOfItsFolder() throws IOException {
    unpack(
        "schemas/a.json",
        "schemas/a.json.version",
        "schemas/b/c.yaml",
        "schemas/.d.json",
        "schemas/e.txt",
        "schemas2/f.json");

    assertThat(folder.schemas()).containsOnlyKeys("a.json", "a.json.version", "b/c.yaml");
    assertThat(folder.schemas().get("b/c.yaml")).hasContent("schemas/b/c.yaml");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"schemas/../../out.json", "schemas/..\\..\\out.json", "schemas/C:out.json"})
  void refusesAnEntryThatLeavesItsFolder(String entry) {
    assertThatThrownBy(() -> unpack(entry)).hasMessageContainingAll(entry, "could lead out");
    assertThat(base.toFile().list()).containsExactly("forms.jar");
  }

  @Test
  void namesTheFoldersThatHaveSchemas() throws IOException {
    unpack("forms/a.json");

    assertThatThrownBy(folder::schemas).hasMessageContainingAll("under /schemas/", "has: /forms/");
  }

  @Test
  void explainsADamagedArchive() throws IOException {
    Path archive = Files.writeString(base.resolve("forms.jar"), "<html>");

    assertThatThrownBy(() -> folder.addArchive(archive, base)).hasMessageContaining("not a jar");
  }

  @Test
  void readsResourcesAsTheyWillBePackaged() throws IOException {
    Files.writeString(base.resolve("a.json"), "{}");
    Files.writeString(base.resolve("draft.json"), "{}");
    Resource resource = new Resource();
    resource.setTargetPath("schemas/hr");
    resource.addExclude("draft.*");

    folder.addResources(List.of(resource), base);

    assertThat(folder.schemas()).isEqualTo(Map.of("hr/a.json", base.resolve("a.json")));
  }

  private void unpack(String... entries) throws IOException {
    Path archive = base.resolve("forms.jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(archive))) {
      for (String entry : entries) {
        zip.putNextEntry(new ZipEntry(entry));
        zip.write(entry.getBytes(StandardCharsets.UTF_8));
      }
    }
    folder.addArchive(archive, base.resolve("copies"));
  }
}
