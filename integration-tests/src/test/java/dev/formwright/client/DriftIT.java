package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.ExactJson;
import java.io.IOException;
import org.junit.jupiter.api.Test;

class DriftIT {
  private static final String SCHEMA = "src/main/schemas/offer.schema.json";
  private static final String MINIMUM = "offer.schema.json#/salary:send:minimum:1200";

  /** One test, since each build starts from what the one before it left. */
  @Test
  void locksFailsOnAChangeAndAcceptsIt() throws IOException {
    ClientProject project = ClientProject.copyOf("drift");

    assertThat(project.buildAndFail("validate")).contains("Run mvn formwright:lock");
    assertThat(project.build("formwright:lock", "compile"))
        .contains("1 file written to", "No drift.");

    project.edit(SCHEMA, "1000", "1200");
    project.edit(SCHEMA, "\"Basic\"", "\"Starter\"");
    assertThat(project.buildAndFail("compile"))
        .contains("[ERROR] " + project.file(SCHEMA) + ":5:", MINIMUM, "must now be at least 1200");
    JsonNode finding =
        ExactJson.read(project.file("target/formwright/drift.json")).at("/findings/0");
    assertThat(finding.get("id").asText()).isEqualTo(MINIMUM);
    assertThat(finding.at("/witness/salary").asInt()).isBetween(1000, 1199);
    assertThat(project.file("target/formwright/drift.md")).content().contains("## Breaking");

    // The client still says Health.BASIC, so this compiles only because that name is pinned.
    project.edit(
        "pom.xml",
        "</targetPackage>",
        "</targetPackage><acceptedFindings><acceptedFinding><id>"
            + MINIMUM
            + "</id><reason>We pay more.</reason></acceptedFinding></acceptedFindings>");
    assertThat(project.build("compile")).contains("Accepted: We pay more.");
    aChangeToTheLockAloneRegenerates(project);

    project.edit(SCHEMA, "{\"const\": \"plus\", \"title\": \"Plus\"},", "");
    assertThat(project.buildAndFail("compile", "-Dformwright.failOn=never"))
        .contains(
            "The constant Offer.Health.PLUS is gone.", "/health no longer has the option \"plus\"")
        .contains("Choices.java", "variable PLUS");

    project.buildAndFail(
        "validate", "-Dformwright.sourceDirectory=lost", "-Dformwright.lockFile=lost.lock");
    assertThat(ExactJson.read(project.file("target/formwright/drift.json")).path("error").asText())
        .contains("lost is not a folder");
  }

  private static void aChangeToTheLockAloneRegenerates(ClientProject project) throws IOException {
    project.edit("formwright.lock", "\"BASIC\"", "\"ENTRY\"");
    assertThat(project.build("generate-sources")).doesNotContain("up to date");
    assertThat(project.file("target/generated-sources/formwright/com/acme/hr/Offer.java"))
        .content()
        .contains("ENTRY(");
    project.edit("formwright.lock", "\"ENTRY\"", "\"BASIC\"");
  }
}
