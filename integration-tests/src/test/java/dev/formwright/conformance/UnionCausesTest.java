package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class UnionCausesTest {
  private static final String TREE =
      """
      {"oneOf": [
        {"type": "object", "required": ["a"], "properties": {"next": {"$ref": "#"}}},
        {"type": "object", "required": ["b"], "properties": {"next": {"$ref": "#"}}},
        {"type": "object", "required": ["c"], "properties": {"next": {"$ref": "#"}}}]}""";

  private static Engines tree;

  @BeforeAll
  static void build() {
    tree = Engines.of(CaseGroup.of("tree", TREE, SchemaOptions.defaults(), List.of()));
  }

  @TestFactory
  Stream<DynamicTest> ownCases() {
    return check(CaseGroup.OWN_CASES.resolve("unions.cases.json"));
  }

  @TestFactory
  Stream<DynamicTest> corpus() {
    return check(Corpus.resolve("union-causes.cases.json"));
  }

  @Test
  void logsShowCausesAndFormsDoNot() {
    ValidationResult result = tree.evaluated().validate("{\"b\": 1, \"next\": 7}");
    String union = "The value must match exactly one of the alternatives";
    String cause = "/next: The value must be an object";
    assertThat(result).hasToString("[" + union + " (" + cause + ")]");
    assertThat(new ValidationException(result))
        .hasMessage("1 violation:\n  " + union + "\n    " + cause);
    assertThat(result.formErrors()).hasToString("{\"\":\"" + union + "\"}");
  }

  @Test
  void explainsRecursiveUnionsWithoutTryingEveryCombination() throws Exception {
    String payload = "{\"c\": 1, \"next\": ".repeat(60) + "7" + "}".repeat(60);
    for (Validator engine : List.of(tree.evaluated(), tree.generated())) {
      assertThat(engine.validate(payload).toString())
          .contains("(" + "/next".repeat(60) + ": The value must be an object)");
    }
  }

  @Test
  void aLimitMetWhileExplainingLeavesTheViolationsAlone() {
    Schema lists =
        Schema.parse("{\"anyOf\": [{\"type\": \"null\"}, {\"items\": {\"type\": \"string\"}}]}");
    ValidationResult result = lists.validate("[" + "1,".repeat(1_500) + "1]");
    assertThat(result.violations()).extracting(Violation::keyword).containsExactly("anyOf");
    assertThat(result.toString()).endsWith("/9: The value must be a string; and 990 more)]");
  }

  private static Stream<DynamicTest> check(Path file) {
    return Conformance.of(
        CaseGroup.read(file, SchemaOptions.defaults(), ValidationOptions.defaults()));
  }
}
