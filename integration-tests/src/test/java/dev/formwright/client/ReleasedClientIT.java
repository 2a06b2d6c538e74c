package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import dev.formwright.architecture.RuntimeApi;
import dev.formwright.conformance.ExactJson;
import dev.formwright.conformance.RoundTrips;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.Terms;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.form.FormState;
import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.FutureTask;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** Builds one client with a release and with today's code, and uses what the release left. */
@EnabledIfSystemProperty(named = "client.releases", matches = "true")
@ParameterizedClass
@MethodSource("dev.formwright.client.Release#all")
class ReleasedClientIT {
  private static final String JAR = "target/client.jar";
  private static final String SCHEMAS = "src/main/schemas/";

  /** Cases whose verdict was corrected after a release. Its validators keep the old one. */
  private static final Map<String, Set<String>> CORRECTED_SINCE =
      Map.of("1ec7a80", Set.of("branch-limit", "emptied-options"));

  private static List<ReleasedSchema> schemas;
  private static ClientProject old;
  private static ClientProject upgraded;
  private static URLClassLoader oldClasses;

  @Parameter Release release;

  @BeforeParameterizedClassInvocation
  static void buildWithBoth(Release release) throws Exception {
    Installed released = release.install();
    schemas = ReleasedSchema.all(release);
    old = client(release, "old").with(Launch.usual().withRepository(released.repository()));
    // It has no lock file, so no name stays merely because it is pinned.
    upgraded = client(release, "upgraded");
    FutureTask<String> meanwhile = new FutureTask<>(() -> upgraded.build("package", "-Dexec.skip"));
    new Thread(meanwhile).start();
    old.build("-Dformwright.version=" + released.version(), "package", "formwright:lock");
    meanwhile.get();
    oldClasses = onTodaysRuntime(old);
  }

  @AfterParameterizedClassInvocation
  static void closeTheJar() throws IOException {
    if (oldClasses != null) {
      oldClasses.close();
    }
  }

  @TestFactory
  Stream<DynamicTest> oldClassesAnswerTheirCases() {
    return schemas.stream()
        .map(schema -> dynamicTest(schema.cases().description(), () -> checkCases(schema)));
  }

  @Test
  void theProgramRunsAndResumesFromItsStoredPosition() throws Exception {
    String stored = Files.readString(old.file("position.json"));
    try (URLClassLoader upgradedClasses = onTodaysRuntime(upgraded)) {
      for (ClassLoader classes : List.of(oldClasses, upgradedClasses)) {
        Class<?> desk = classes.loadClass("com.acme.desk.Desk");
        assertThat(desk.getMethod("hire").invoke(null))
            .isEqualTo(List.of("shows 36000", "/on_call_allowance required", "sends 36000"));
        assertThat(desk.getMethod("audit", String.class).invoke(null, stored))
            .isEqualTo(List.of("audited SUBMITTED 1", "CONDITION_NOT_MET", "audited APPROVED 2"));
      }
    }
  }

  @Test
  void noGeneratedMemberIsGone() {
    ApiBreaks.assertNone(old.file(JAR), upgraded.file(JAR), name -> true);
  }

  @Test
  void todaysOutputUsesOnlyTheApiAndWhatIsMarked() {
    RuntimeApi.assertSuffices(new ClassFileImporter().importPath(upgraded.file("target/classes")));
  }

  @Test
  void theLockFileOpensWhole(@TempDir Path folder) throws IOException {
    Path stored = old.file(LockFile.USUAL_NAME);
    Path rewritten = folder.resolve(LockFile.USUAL_NAME);
    new LockFile(rewritten, Terms.PLAIN)
        .write(new LockFile(stored, Terms.PLAIN).read().orElseThrow());
    assertThat(rewritten).hasSameTextualContentAs(stored);
  }

  @Test
  void theLockFileShowsAChangeAndNoOther() throws IOException {
    String changed = "training/application.schema.json";
    upgraded.edit(SCHEMAS + changed, "\"required\": [", "\"required\": [\"motivation\", ");
    upgraded.buildAndFail(
        "formwright:check", "-Dformwright.lockFile=" + old.file(LockFile.USUAL_NAME));
    JsonNode report = ExactJson.read(upgraded.file("target/formwright/drift.json"));
    assertThat(report.path("findings"))
        .as("%s", report.path("error"))
        .filteredOn(finding -> !finding.path("severity").asText().equals("info"))
        .allMatch(finding -> finding.path("schema").asText().equals(changed))
        .anyMatch(finding -> finding.path("witness").has("course"));
  }

  private void checkCases(ReleasedSchema schema) throws ReflectiveOperationException {
    Class<?> root = oldClasses.loadClass(schema.rootType());
    Validator validator =
        (Validator)
            oldClasses.loadClass(root.getName() + "Validator").getField("INSTANCE").get(null);
    ValidationOptions options = schema.cases().validation();
    Set<String> corrected = CORRECTED_SINCE.getOrDefault(release.commit(), Set.of());
    for (JsonNode test : schema.cases().tests()) {
      JsonNode data = test.get("data");
      boolean valid = validator.isValid(data, options);
      assertThat(validator.validate(data, options).isValid()).as("%s", test).isEqualTo(valid);
      if (!corrected.contains(test.path("corrected").asText())) {
        assertThat(valid).as("%s", test).isEqualTo(test.get("valid").asBoolean());
      }
      if (valid && schema.cases().roundTrips() && !RoundTrips.mayNotFit(data)) {
        checkRoundTrip(root, data, options);
      }
      if (test.has("fields")) {
        checkFormState(schema, test);
      }
    }
  }

  private static void checkRoundTrip(Class<?> root, JsonNode data, ValidationOptions options)
      throws ReflectiveOperationException {
    Object record =
        root.getMethod("fromJson", String.class, ValidationOptions.class)
            .invoke(null, data.toString(), options);
    JsonNode tree = (JsonNode) root.getMethod("toJson").invoke(record);
    JsonNode text = ExactJson.parse((String) root.getMethod("toJsonString").invoke(record));
    assertThat(List.of(tree, text)).as("%s", data).allMatch(back -> RoundTrips.same(data, back));
  }

  private static void checkFormState(ReleasedSchema schema, JsonNode test)
      throws ReflectiveOperationException {
    Class<?> form = oldClasses.loadClass(schema.rootType() + "Form");
    Schema embedded = (Schema) form.getMethod("schema").invoke(null);
    assertThat(form.getMethod("isCurrent", Schema.class).invoke(null, embedded))
        .as("the fingerprint is still the same")
        .isEqualTo(true);
    FormState state = embedded.formState(test.get("data"), schema.cases().validation());
    for (Map.Entry<String, JsonNode> field : test.get("fields").properties()) {
      if (field.getValue().has("visible")) {
        assertThat(state.field(field.getKey()).isVisible())
            .as("%s is visible for %s", field.getKey(), test.get("data"))
            .isEqualTo(field.getValue().get("visible").asBoolean());
      }
    }
  }

  private static ClientProject client(Release release, String name) throws IOException {
    ClientProject client =
        ClientProject.copyOf("released", "released-" + release + "-" + name, Maven.OUTER);
    new FileTree(release.file("integration-tests/" + SCHEMAS)).mirrorTo(client.file(SCHEMAS));
    for (ReleasedSchema schema : schemas) {
      Path folder = Files.createDirectories(client.file(SCHEMAS + schema.folder()));
      Files.writeString(folder.resolve(schema.file()), schema.cases().schema());
    }
    return client;
  }

  private static URLClassLoader onTodaysRuntime(ClientProject client) throws IOException {
    return new URLClassLoader(
        new URL[] {client.file(JAR).toUri().toURL()}, Validator.class.getClassLoader());
  }
}
