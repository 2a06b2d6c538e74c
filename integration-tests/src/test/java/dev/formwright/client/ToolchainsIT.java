package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeFalse;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

/**
 * One client with a schema jar, shared types, Lombok, MapStruct, Error Prone and a named module.
 */
class ToolchainsIT {
  private static ClientProject packaged;
  private static String log;

  @BeforeAll
  static void packageInParallel() throws IOException {
    packaged = client("toolchains", Maven.OUTER);
    log = packaged.build("-T2", "package");
  }

  @Test
  void runsBesideLombokAndMapStructAndOnTheModulePath() {
    assertEveryModuleRan(log);
  }

  @Test
  void generatesASharedTypeOnlyOnce() throws IOException {
    assertThat(packaged.tree("model/target/classes").paths()).contains("com/acme/model/Item.class");
    assertThat(packaged.tree("by-plugin/target/classes").paths())
        .contains("com/acme/shop/Invoice.class")
        .noneMatch(path -> path.endsWith("Item.class"));
  }

  @Test
  void givesTheSameSourcesUnpackagedOnJdk25AndTheNewestMavenInTurkish() throws IOException {
    String jdk = System.getProperty("client.jdk25", "");
    assumeFalse(jdk.isBlank(), "Set client.jdk25 to the home of a JDK 25.");
    ClientProject project =
        client("toolchains-newest", Maven.NEWEST)
            .with(Launch.usual().on(Path.of(jdk), "-Duser.language=tr -Duser.country=TR"));

    String newest =
        project.build("--show-version", "-T2", "-Dmaven.compiler.release=25", "process-classes");

    assertThat(newest).contains("Java version: 25", "Default locale: tr_TR");
    assertEveryModuleRan(newest);
    assertChainsWereChecked(newest);
    for (String module : List.of("model", "by-plugin", "modular")) {
      String sources = module + "/target/generated-sources/formwright";
      assertThat(project.tree(sources).texts())
          .isNotEmpty()
          .isEqualTo(packaged.tree(sources).texts());
    }
  }

  @Test
  void theCompilerPluginChecksRecordsFromEverySource() {
    assertChainsWereChecked(log);
  }

  @Test
  void aChangedSchemaFailsTheLineThatItBreaks() throws IOException {
    packaged.edit("checked/src/main/schemas/offer.schema.json", "40", "38");

    assertThat(packaged.buildAndFail("-pl", "checked", "-am", "-Dplugin.arguments=", "compile"))
        .containsPattern(
            "ERROR.*Hiring.java:\\[27,\\d+] \\[invalid-payload] hours must be at most 38\\s+offer.schema.json:7");
  }

  private static void assertChainsWereChecked(String log) {
    assertThat(log)
        .containsPattern(
            "Hiring.java:\\[14,\\d+] \\[invalid-payload] bonus is only allowed when hasBonus is YES\\s+offer.schema.json:11")
        .containsPattern(
            "Hiring.java:\\[19,\\d+] \\[invalid-payload] id must have at least 1 character")
        .containsPattern(
            "Hiring.java:\\[23,\\d+] \\[invalid-payload] kind is required\\s+item.schema.json:8")
        .containsPattern("Catalogue.java:\\[8,\\d+] \\[invalid-payload] title is required")
        .contains("[UnusedVariable]")
        .doesNotContain("hours must be", "Formwright cannot check");
  }

  private static ClientProject client(String folder, Maven maven) throws IOException {
    ClientProject project = ClientProject.copyOf("toolchains", folder, maven);
    project.addExample("modular");
    return project;
  }

  private static void assertEveryModuleRan(String log) {
    assertThat(log)
        .contains(
            "by plugin: Acme {\"issuer\":\"Acme\",\"item\":{\"id\":\"i1\",\"title\":\"Atlas\",\"kind\":\"digital\"}}",
            "by processor: PRINTED {\"id\":\"i2\",\"title\":\"Index\",\"kind\":\"printed\"}",
            "/hours_per_week: ",
            "module dev.formwright.runtime gives 42",
            "by Jackson: {\"nationalId\":\"n1\",\"members\":[],\"head\":\"h\"}");
  }
}
