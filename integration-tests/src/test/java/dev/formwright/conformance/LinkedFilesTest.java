package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Builds whose files refer to each other. */
class LinkedFilesTest {
  @ParameterizedTest
  @EnumSource(LinkedFiles.class)
  void outputGrowsWithTheNumberOfFiles(LinkedFiles shape) {
    assertThat(bytesOf(shape.of(36)))
        .isBetween(2 * bytesOf(shape.of(12)), 4 * bytesOf(shape.of(12)));
  }

  @Test
  void sixHundredFormsInARingFitInASmallHeap(@TempDir Path folder) throws Exception {
    Path log = folder.resolve("log");
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-Xmx256m",
                "-XX:TieredStopAtLevel=1",
                "-XX:+UseSerialGC",
                "-cp",
                System.getProperty("java.class.path"),
                LinkedFiles.class.getName(),
                "RING_OF_FORMS")
            .redirectErrorStream(true)
            .redirectOutput(log.toFile())
            .start();
    java.waitFor();

    assertThat(Files.readString(log)).contains("0 errors, 3000 sources");
  }

  @ParameterizedTest
  @EnumSource(names = {"RING", "CHAIN_OF_FORMS"})
  void bothEnginesNamePlacesFromTheRootsFile(LinkedFiles shape)
      throws ReflectiveOperationException {
    InMemoryProject project = shape.of(10);
    InMemoryCompiler classes = compile(project);
    String payload =
        "{\"size\": -2, \"next\": ".repeat(12)
            + "{\"kind\": \"a\", \"size\": 1001}"
            + "}".repeat(12);

    for (int root : List.of(0, 2, 9)) {
      Schema loaded = Schema.parse(LinkedFiles.name(root), project.texts(), project.options());
      assertThat(validator(classes, "Link" + root).validate(payload).violations())
          .isEqualTo(loaded.validate(payload).violations());
      assertThat(validator(classes, "Link" + root).validate("{\"size\": 100}").violations())
          .isEmpty();
      if (shape.form) {
        Class<?> form = classes.loadClass("links.Link" + root + "Form");
        assertThat(((Schema) form.getMethod("schema").invoke(null)).fingerprint())
            .isEqualTo(loaded.fingerprint())
            .isEqualTo(form.getField("FINGERPRINT").get(null));
      }
    }
    assertThat(validator(classes, "Link0").validate(payload).violations())
        .extracting(Violation::schemaLocation)
        .startsWith("#/properties/size/minimum", "inner/link1.json#/properties/size/minimum");
  }

  @Test
  void definitionsAreCheckedInTheValidatorOfTheirFile() throws ReflectiveOperationException {
    String user = "{\"properties\": {\"code\": {\"$ref\": \"common.json#/$defs/code\"}}}";
    InMemoryProject project =
        project(
            Map.of(
                "order.json",
                user,
                "invoice.json",
                user,
                "common.json",
                "{\"$defs\": {\"code\": {\"type\": \"string\", \"minLength\": 3}}}"));

    assertThat(project.generate("links").sources())
        .filteredOn(source -> source.text().contains("/code/minLength\""))
        .extracting(SourceFile::simpleName)
        .containsExactly("CommonValidator");
    assertThat(validator(compile(project), "Order").validate("{\"code\": \"a\"}").violations())
        .extracting(Violation::schemaLocation)
        .containsExactly("common.json#/$defs/code/minLength");
  }

  @Test
  void anUnrelatedFileRewritesNoOther() {
    InMemoryProject before = LinkedFiles.RING_OF_FORMS.of(4);
    Map<String, String> more = new TreeMap<>(before.texts());
    more.put(
        "account.json", "{\"properties\": {\"kind\": {\"writeOnly\": true, \"x-jsf-order\": []}}}");

    assertThat(project(more).generate("links").sources())
        .containsAll(before.generate("links").sources());
  }

  private static InMemoryProject project(Map<String, String> texts) {
    return new InMemoryProject(
        texts.keySet().stream().sorted().toList(), texts, SchemaOptions.defaults());
  }

  private static int bytesOf(InMemoryProject project) {
    return project.generate("links").sources().stream()
        .mapToInt(source -> source.text().length())
        .sum();
  }

  private static InMemoryCompiler compile(InMemoryProject project) {
    InMemoryCompiler classes = InMemoryCompiler.compile(project.generate("links").sources());
    assertThat(classes.complaints()).isEmpty();
    return classes;
  }

  private static Validator validator(InMemoryCompiler classes, String root)
      throws ReflectiveOperationException {
    return (Validator)
        classes.loadClass("links." + root + "Validator").getField("INSTANCE").get(null);
  }
}
