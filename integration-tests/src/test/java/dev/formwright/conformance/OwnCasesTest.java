package dev.formwright.conformance;

import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Covers each feature with the project's own cases, which need no corpus. */
class OwnCasesTest {
  @TestFactory
  Stream<DynamicTest> formDialect() {
    return check("form.cases.json", CaseGroup.FORM);
  }

  @TestFactory
  Stream<DynamicTest> overridingBranches() {
    return check("overrides.cases.json", CaseGroup.FORM);
  }

  @TestFactory
  Stream<DynamicTest> remoteProfile() {
    return check("remote.cases.json", CaseGroup.REMOTE);
  }

  @TestFactory
  Stream<DynamicTest> standardDrafts() {
    return check("standard.cases.json", SchemaOptions.defaults());
  }

  @TestFactory
  Stream<DynamicTest> directives() {
    return check("directives.cases.json", SchemaOptions.defaults());
  }

  private static Stream<DynamicTest> check(String file, SchemaOptions options) {
    return Conformance.of(
        CaseGroup.read(CaseGroup.OWN_CASES.resolve(file), options, ValidationOptions.defaults()));
  }
}
