package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MistakesIT {
  private static String log;

  @BeforeAll
  static void buildOneModuleForEachMistake() throws IOException {
    log = ClientProject.copyOf("mistakes").buildAndFail("--fail-at-end", "generate-sources");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "no-package: targetPackage is not set. Add <targetPackage>",
        "There is no parameter \"targetPakage\". Did you mean \"targetPackage\"?",
        "illegal-package: targetPackage cannot be \"com.acme.new-hires\". Use Java identifiers",
        "forms is not a folder. There are schemas in src",
        "no-runtime: Generated code needs formwright-runtime. Add it",
        "dialect cannot be \"from\". Did you mean \"form\"?",
        "assertFormats cannot be \"ture\". Did you mean \"true\"?",
        "[wrapped-schema] The schema is still inside the envelope of an API's reply.",
        "Keep only the value at /data.",
        "com.acme:forms in schemaArtifacts has no version. Give it one",
        "matches no schema file. Did you mean \"customer.schema.json\"?"
      })
  void saysWhatToDo(String advice) {
    assertThat(log).contains(advice);
  }
}
