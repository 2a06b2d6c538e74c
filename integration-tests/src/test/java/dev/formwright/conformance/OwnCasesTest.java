package dev.formwright.conformance;

import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Covers each feature with the project's own cases, which need no corpus. */
class OwnCasesTest {
  private static final Path CASES = Path.of("src", "test", "resources", "cases");

  @TestFactory
  Stream<DynamicTest> formDialect() {
    return Conformance.of(
        CaseGroup.read(
            CASES.resolve("form.cases.json"), FormCorpusTest.FORM, ValidationOptions.defaults()));
  }

  @TestFactory
  Stream<DynamicTest> standardDrafts() {
    return Conformance.of(
        CaseGroup.read(
            CASES.resolve("standard.cases.json"),
            SchemaOptions.defaults(),
            ValidationOptions.defaults()));
  }
}
