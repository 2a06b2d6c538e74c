package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;

class SchemaJarIT {
  private static final String SCHEMA =
      """
      {"type": "object", "properties": {"name": {"type": "string"}, "%s": {"type": "string"}}}
      """;

  @Test
  void everyGoalFollowsThePublishedSchemas() throws IOException {
    ClientProject project = ClientProject.copyOf("schema-jar");
    publish(project, "1", SCHEMA.formatted("phone"));
    publish(project, "2", SCHEMA.formatted("email"));

    assertThat(
            project.build(
                "formwright:lock", "formwright:describe", "formwright:check", "generate-sources"))
        .contains("1 file written to", "Wrote 1 page", "No drift.");
    assertThat(person(project)).content().contains("String phone");
    assertThat(project.build("generate-sources")).contains("up to date");

    assertThat(project.buildAndFail("-Dforms.version=2", "generate-sources", "formwright:check"))
        .contains("Schema drift: ", "published-forms-2.jar");
    assertThat(person(project)).content().contains("String email").doesNotContain("String phone");
  }

  @Test
  void testSourcesComeOnlyFromTheirOwnArtifacts() throws IOException {
    ClientProject project = ClientProject.copyOf("schema-jar", "test-schema-jar", Maven.OUTER);
    publish(project, "1", SCHEMA.formatted("phone"));
    publish(project, "2", SCHEMA.formatted("email"));

    project.build(
        "formwright:generate",
        "formwright:generate-test",
        "-Dformwright.testSchemaArtifacts=com.acme:published-forms:2/forms/hr");

    assertThat(person(project)).content().contains("String phone");
    assertThat(project.file("target/generated-test-sources/formwright/com/acme/hr/Person.java"))
        .content()
        .contains("String email");
  }

  private static Path person(ClientProject project) {
    return project.file("target/generated-sources/formwright/com/acme/hr/Person.java");
  }

  private static void publish(ClientProject project, String version, String schema)
      throws IOException {
    Path folder =
        Files.createDirectories(project.file("repository/com/acme/published-forms/" + version));
    Path jar = folder.resolve("published-forms-" + version + ".jar");
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(jar))) {
      zip.putNextEntry(new ZipEntry("forms/hr/person.schema.json"));
      zip.write(schema.getBytes(StandardCharsets.UTF_8));
      zip.putNextEntry(new ZipEntry("forms/unrelated.json"));
    }
  }
}
