package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.Charset;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class MultiModuleIT {

  @ParameterizedTest
  @EnumSource(Maven.class)
  void buildsInParallelUnderAPathWithSpacesAndAccents(Maven maven) throws IOException {
    String folder = "dépôt à part " + maven;
    assumeTrue(
        Charset.forName(System.getProperty("sun.jnu.encoding")).newEncoder().canEncode(folder),
        "This locale cannot name files with accents.");
    ClientProject project = ClientProject.copyOf("multi-module", folder, maven);

    assertThat(project.build("-T2", "test-compile")).doesNotContain("thread-safe", "@threadSafe");

    assertThat(project.tree("model/target/classes").paths())
        .as("two executions that share an output directory")
        .contains("com/acme/model/Customer.class", "com/acme/model/Supplier.class");
    assertThat(project.tree("service/target/classes").paths())
        .contains("com/acme/service/Order.class", "com/acme/service/Delivery.class")
        .doesNotContain("com/acme/service/Scenario.class");
    assertThat(project.tree("service/target/test-classes").paths())
        .contains("com/acme/service/Scenario.class", "com/acme/service/Rehearsal.class")
        .doesNotContain("com/acme/service/Order.class");
  }
}
