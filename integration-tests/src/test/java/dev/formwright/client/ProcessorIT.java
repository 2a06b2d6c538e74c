package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProcessorIT {

  @ParameterizedTest
  @ValueSource(strings = {"maven-3.8-defaults", "current-plugins"})
  void schemaEditReachesTheClassesWithoutClean(String profile) throws IOException {
    ClientProject project = ClientProject.copyOf("processor", "processor-" + profile, Maven.OUTER);
    Path customer = project.file("target/classes/com/acme/shop/Customer.class");

    project.build("-P" + profile, "compile");
    assertThat(customer).content(StandardCharsets.ISO_8859_1).doesNotContain("surname");

    project.edit("src/main/resources/schemas/customer.schema.json", "name", "surname");
    project.build("-P" + profile, "compile");
    assertThat(customer).content(StandardCharsets.ISO_8859_1).contains("surname");
  }
}
