package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ConformsToIT {
  @ParameterizedTest
  @ValueSource(strings = {"maven-3.8-defaults", "current-plugins"})
  void schemaEditFailsTheNextBuildWithoutClean(String profile) throws IOException {
    ClientProject project = ClientProject.copyOf("processor", "conforms-" + profile, Maven.OUTER);
    Files.writeString(
        project.file("src/main/java/com/acme/shop/Shop.java"),
        """
        package com.acme.shop;

        final class Shop {
          @dev.formwright.runtime.ConformsTo("schemas/customer.schema.json")
          record Customer(
              String name) {}
        }
        """);
    project.build("-P" + profile, "compile");

    project.edit("src/main/resources/schemas/customer.schema.json", "string", "integer");

    assertThat(project.buildAndFail("-P" + profile, "compile"))
        .containsPattern("Shop.java:\\[6,.*customer.schema.json:\\d+:\\d+: \\[wrong-type]");
  }
}
