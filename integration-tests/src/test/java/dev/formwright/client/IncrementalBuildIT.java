package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import org.junit.jupiter.api.Test;

class IncrementalBuildIT {
  private static final String SCHEMAS = "src/main/schemas/";
  private static final String CUSTOMER = "com/acme/shop/Customer.java";
  private static final String ORDER = "com/acme/shop/Order.java";

  /** One test, since each build starts from what the one before it left. */
  @Test
  void eachBuildChangesOnlyWhatItsSchemasAskFor() throws IOException {
    ClientProject project = ClientProject.copyOf("incremental");
    FileTree output = project.tree("target/generated-sources/formwright");
    String warning = "[WARNING] " + project.file(SCHEMAS + "order.schema.json") + ":5:";

    assertThat(project.build("compile")).contains(warning, "3 schemas");
    assertThat(output.paths()).contains(CUSTOMER, ORDER, "com/acme/shop/billing/Invoice.java");

    unchangedBuildRewritesNothing(project, output, warning);
    editedReferenceIsNoticed(project, output);
    brokenSchemasLeaveOutputIntact(project, output);
    editAndDeletionTouchOnlyTheirOwnFiles(project, output);
  }

  private static void unchangedBuildRewritesNothing(
      ClientProject project, FileTree output, String warning) throws IOException {
    Map<String, FileTime> sources = output.dates();
    Map<String, FileTime> classes = project.tree("target/classes").dates();

    assertThat(project.build("compile")).contains("sources: up to date", warning);

    assertThat(output.dates()).isEqualTo(sources);
    assertThat(project.tree("target/classes").dates()).isNotEmpty().isEqualTo(classes);
  }

  private static void editedReferenceIsNoticed(ClientProject project, FileTree output)
      throws IOException {
    project.edit("vendor/money.json", "cents", "pence");

    project.build("generate-sources");

    assertThat(String.join("", output.texts().values())).contains("pence").doesNotContain("cents");
  }

  private static void brokenSchemasLeaveOutputIntact(ClientProject project, FileTree output)
      throws IOException {
    Map<String, FileTime> before = output.dates();
    project.edit(SCHEMAS + "customer.schema.json", "name", "surname");
    Files.writeString(project.file(SCHEMAS + "cut-off.json"), "{\n  \"type\":");
    Files.writeString(project.file(SCHEMAS + "misshapen.json"), "{\n\n  \"required\": 3}");

    assertThat(project.buildAndFail("generate-sources"))
        .contains(
            "[ERROR] " + project.file(SCHEMAS + "cut-off.json") + ":2:",
            "[ERROR] " + project.file(SCHEMAS + "misshapen.json") + ":3:",
            "Found 2 errors");

    assertThat(output.dates()).isEqualTo(before);
    Files.delete(project.file(SCHEMAS + "cut-off.json"));
    Files.delete(project.file(SCHEMAS + "misshapen.json"));
  }

  private static void editAndDeletionTouchOnlyTheirOwnFiles(ClientProject project, FileTree output)
      throws IOException {
    FileTime orderDate = output.dates().get(ORDER);
    Files.delete(project.file(SCHEMAS + "billing/invoice.schema.json"));
    Files.writeString(output.root().resolve("com/acme/shop/notes.txt"), "Not generated.");

    project.build("compile");

    assertThat(output.texts().get(CUSTOMER)).contains("surname");
    assertThat(output.dates()).containsEntry(ORDER, orderDate);
    assertThat(output.paths()).contains("com/acme/shop/notes.txt");
    assertThat(output.root().resolve("com/acme/shop/billing")).doesNotExist();
    assertThat(project.file("target/classes/com/acme/shop/billing/Invoice.class")).doesNotExist();
  }
}
