package dev.formwright.runtime.form;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.json.JsonValues;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The field state that json-schema-form recorded for the corpus's forms. */
class FormCorpusTest {
  private static final String OPERATOR = "compute_work_hours";
  private static final ValidationOptions OPTIONS =
      ValidationOptions.defaults()
          .withOperator(
              OPERATOR,
              list -> IntNode.valueOf(list.get(0).isArray() ? 8 * list.get(0).size() : 0));

  @TestFactory
  List<DynamicTest> everyRecordedAttributeHolds() throws IOException {
    String corpus = System.getProperty("formwright.corpus", "");
    assumeTrue(!corpus.isBlank(), "The corpus is not configured.");
    List<DynamicTest> tests = new ArrayList<>();
    try (Stream<Path> files = Files.list(Path.of(corpus, "forms"))) {
      for (Path file :
          files.filter(each -> each.toString().endsWith(".schema.json")).sorted().toList()) {
        tests.add(dynamicTest(file.getFileName().toString(), () -> check(file)));
      }
    }
    assertThat(tests).isNotEmpty();
    return tests;
  }

  private static void check(Path file) throws IOException {
    Schema schema =
        Schema.load(
            file,
            SchemaOptions.defaults()
                .withDialect(Dialect.FORM)
                .withOperators(List.of(OPERATOR))
                .withAllowedProblems(List.of("undeclared-variable")));
    Path cases = Path.of(file.toString().replace(".schema.json", ".cases.json"));
    List<String> wrong = new ArrayList<>();
    int checked = 0;
    for (JsonNode group : Literals.json(Files.readString(cases))) {
      for (JsonNode test : group.path("tests")) {
        FormState state = schema.formState(test.path("data"), OPTIONS);
        for (Map.Entry<String, JsonNode> field : test.path("fields").properties()) {
          for (Map.Entry<String, JsonNode> expected : field.getValue().properties()) {
            JsonNode actual = read(state.field(field.getKey()), expected.getKey());
            checked++;
            if (!JsonValues.equal(actual, expected.getValue())) {
              wrong.add(field.getKey() + " " + expected + " but was " + actual);
            }
          }
        }
      }
    }
    assertThat(checked).isPositive();
    assertThat(wrong.stream().distinct()).isEmpty();
  }

  private static JsonNode read(Field field, String attribute) {
    return switch (attribute) {
      case "visible" -> BooleanNode.valueOf(field.isVisible());
      case "options" ->
          JsonNodeFactory.instance
              .arrayNode()
              .addAll(field.options().stream().map(FieldOption::value).toList());
      default -> field.toJson().path(attribute);
    };
  }
}
