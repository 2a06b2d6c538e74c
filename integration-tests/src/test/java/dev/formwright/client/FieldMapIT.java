package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.Schema;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class FieldMapIT {

  @Test
  void theProcessorReadsAFieldMapAndThePluginExportsIt() throws IOException {
    ClientProject project = ClientProject.copyOf("processor", "field-map", Maven.OUTER);
    Path map = Path.of("src/main/schemas/shipment.fields.yaml");
    Files.copy(map, project.file("src/main/resources/schemas/shipment.fields.yaml"));
    String shop = "src/main/java/com/acme/shop/Shop.java";
    project.edit(shop, "customer.schema.json", "shipment.fields.yaml");
    project.edit(shop, "Customer owner", "Shipment.Delivery delivery");

    String export =
        "dev.formwright:formwright-maven-plugin:"
            + System.getProperty("client.version")
            + ":export";

    assertThat(project.build(export))
        .containsPattern(
            "WARNING.*schemas is not a folder. There are schemas in src.main.resources")
        .doesNotContain("Exported");
    assertThat(project.file("target/exported-schemas")).doesNotExist();

    String log =
        project.build(
            "-Pcurrent-plugins",
            "-Dformwright.sourceDirectory=src/main/resources/schemas",
            "compile",
            export);

    assertThat(project.file("target/classes/com/acme/shop/ShipmentValidator.class")).exists();
    assertThat(log).contains("Exported 1 field map ");
    assertThat(project.file("target/exported-schemas/shipment.schema.json"))
        .content(StandardCharsets.UTF_8)
        .satisfies(
            text ->
                assertThat(Schema.parse(text).toJsonSchema())
                    .hasToString(Schema.load(map).toJsonSchema().toString()));
  }
}
