package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class CommandLineIT {

  @ParameterizedTest
  @EnumSource(Maven.class)
  void propertiesSetListsAndMappingsToo(Maven maven) throws IOException {
    ClientProject project = ClientProject.copyOf("command-line", "command-line-" + maven, maven);

    String log =
        project.build(
            "formwright:help",
            "formwright:generate",
            "formwright:describe",
            "-Ddetail",
            "-Dformwright.targetPackage=com.acme",
            "-Dformwright.sourceDirectory=forms",
            "-Dformwright.outputDirectory=target/out",
            "-Dformwright.excludes=drafts/**",
            "-Dformwright.operators=is_lawful,rounded",
            "-Dformwright.refMappings=https://schemas.example/=vendor",
            "-Dformwright.limits=nesting=64,values=5000",
            "-Dformwright.memberNames=shift.json#/properties/hours=duration",
            "-Dformwright.overrides=counter.json:bigIntegers=true,shift.json:dialect=form");

    assertThat(log).contains("formwright:generate-test", "stand in for URIs", "3 schemas");
    Map<String, String> sources = project.tree("target/out/com/acme").texts();
    assertThat(sources.get("Counter.java")).contains("BigInteger count");
    assertThat(project.tree("target/described-schemas").texts().get("shift.md"))
        .contains("`Long duration`");
    assertThat(sources.get("Shift.java")).contains("Long duration");
    assertThat(String.join("", sources.values())).contains("long cents");
  }
}
