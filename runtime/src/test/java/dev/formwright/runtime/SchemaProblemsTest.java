package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import dev.formwright.runtime.problem.Severity;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaProblemsTest {

  /** In each schema, {@code ^} stands before the place that the problem must name. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{^'minimum': '5'} | invalid-keyword | must be a number",
        "{^'items': [{}]} | invalid-keyword | prefixItems",
        "{'properties': {'a': {^'required': true}}} | invalid-keyword | the object around it",
        "{'properties': {^'a': 'string'}} | invalid-keyword | must be an object, true or false",
        "{'$defs': {'unused': {^'maxLength': -1}}} | invalid-keyword | 0 or more",
        "{^'type': 'strng'} | invalid-keyword | Did you mean \"string\"?",
        "{^'pattern': '(a'} | invalid-pattern | ECMA-262",
        "{'$defs': {'name': {}}, ^'$ref': '#/$defs/nmae'} | unresolved-ref | Did you mean \"name\"?",
        "{^'$ref': 'other.json'} | unresolved-ref | other.json",
        "{^'$ref': 'https://example.com/a/b.json'} | unmapped-ref | <prefix>https://example.com/a/</prefix>",
        "{'allOf': [{^'$ref': '#'}]} | reference-cycle | never end",
        "{^'data': {'schema': {'type': 'object'}}} | wrapped-schema | /data/schema",
        "{^'x-jsf-presentaton': {}} | unknown-keyword | x-jsf-presentation",
        "{'x-jsf-logic': {^'computedValue': {}}} | unknown-keyword | computedValues",
        "{'x-jsf-logic': {'validations': {^'r': {'rules': 1}}}} | missing-rule | Did you mean \"rule\"?",
        "{'x-jsf-logic': {'validations': {'r': {'rule': {^'subst': 1}}}}} | unknown-operator | substr",
        "{'properties': {'pay': {}}, 'x-jsf-logic': {'validations': {'r': {'rule': {^'var': 'pya'}}}}} | undeclared-variable | Did you mean \"pay\"?",
        "{'properties': {'a': {'properties': {'b': {}}}}, 'x-jsf-logic': {'validations': {'r': {'rule': {^'var': 'a.c'}}}}} | undeclared-variable | a.c",
        "{'properties': {'a': {'x-jsf-logic-validations': [^'caps']}}, 'x-jsf-logic': {'validations': {'cap': {'rule': true}}}} | unknown-rule | Did you mean \"cap\"?",
        "{'properties': {'a': {'x-jsf-logic-computedAttrs': {^'minimum': 'floor'}}}} | unknown-computed-value | floor",
        "{'properties': {'a': {'x-jsf-logic-computedAttrs': {^'title': {'a': 1, 'b': 2}}}}} | missing-template | value",
        "{'properties': {'a': {'x-jsf-logic-computedAttrs': {^'type': {'rule': 1}}}}} | not-computable | type",
        "{'x-jsf-logic': {'validations': {'r': {'rule': 1}}}, 'if': true, 'then': {'x-jsf-logic': {'validations': {^'r': {'rule': 2}}}}} | redefined-rule | r"
      })
  void namesPlaceAndCause(String marked, String id, String text) {
    Problem problem =
        problemsOf(marked.replace("^", "\n  ").replace('\'', '"'), SchemaOptions.defaults()).get(0);

    assertThat(problem.toString()).startsWith("schema.json:2:3: [" + id + "] ").contains(text);
  }

  @Test
  void reportsAllProblemsAtOnce() {
    assertThat(
            problemsOf(
                "{\"minimum\": \"1\", \"pattern\": \"(\", \"$ref\": \"#/x\"}",
                SchemaOptions.defaults()))
        .extracting(Problem::id)
        .containsExactly("invalid-keyword", "invalid-pattern", "unresolved-ref");
  }

  @Test
  void takesAllowedProblemsAsWarnings() {
    String schema =
        "{\"x-jsf-logic\": {\"computedValues\": {\"c\": {\"rule\": {\"var\": \"elsewhere\"}}}}}";

    assertThat(
            Schema.parse(
                    schema,
                    SchemaOptions.defaults().withAllowedProblems(Set.of("undeclared-variable")))
                .warnings())
        .extracting(Problem::severity)
        .containsExactly(Severity.WARNING);
  }

  @Test
  void leavesVariablesOfListItemsAlone() {
    String schema =
        "{'properties': {'l': {}}, 'x-jsf-logic': {'validations': {'r': {'rule': {'all': [{'var': 'l'}, {'var': 'inner'}]}}}}}";

    assertThat(Schema.parse(schema.replace('\'', '"')).warnings()).isEmpty();
  }

  @Test
  void warnsOnceOfFormKeywordsInTheStandardDialect() {
    String schema = "{\"x-jsf-order\": [], \"x-jsf-presentation\": {}}";

    assertThat(
            Schema.parse(schema, SchemaOptions.defaults().withDialect(Dialect.STANDARD)).warnings())
        .extracting(Problem::id)
        .containsExactly("ignored-form-keywords");
  }

  @Test
  void warnsOfAMistypedStandardKeyword() {
    assertThat(Schema.parse("{\"maxlength\": 3}").warnings())
        .extracting(Problem::hint)
        .containsExactly("Did you mean \"maxLength\"?");
  }

  @Test
  void refusesMoreSubschemasThanTheLimit() {
    SchemaOptions options =
        SchemaOptions.defaults().withLimits(Limits.defaults().with(Limit.SUBSCHEMAS, 2));

    assertThat(problemsOf("{\"properties\": {\"a\": {}, \"b\": {}}}", options))
        .extracting(Problem::id)
        .containsExactly("limit-exceeded");
  }

  /** The line of the error must hold the name that the recorded cause quotes as the culprit. */
  @TestFactory
  Stream<DynamicTest> brokenLogicFailsAtTheRightLine() throws IOException {
    String corpus = System.getProperty("formwright.corpus", "");
    assumeTrue(!corpus.isBlank(), "formwright.corpus is not set");
    List<JsonNode> cases = new ArrayList<>();
    new ObjectMapper()
        .readTree(Path.of(corpus, "forms", "broken-logic.json").toFile())
        .forEach(cases::add);
    assertThat(cases).hasSize(21);
    return cases.stream()
        .map(
            broken ->
                dynamicTest(
                    broken.get("cause").asText(),
                    () -> {
                      String cause = broken.get("cause").asText();
                      String text = broken.get("schema").toPrettyString();
                      List<String> quoted =
                          Pattern.compile("\"([^\"]+)\"")
                              .matcher(cause)
                              .results()
                              .map(match -> match.group(1))
                              .toList();
                      boolean lastIsCulprit =
                          cause.contains("has no variable") || cause.contains("unknown operator");
                      String culprit =
                          quoted.isEmpty()
                              ? "\"title\""
                              : quoted.get(lastIsCulprit ? quoted.size() - 1 : 0);

                      assertThat(
                              problemsOf(text, SchemaOptions.defaults().withDialect(Dialect.FORM)))
                          .anyMatch(
                              problem ->
                                  problem.isError()
                                      && text.lines()
                                          .toList()
                                          .get(problem.location().line() - 1)
                                          .contains(culprit));
                    }));
  }

  private static List<Problem> problemsOf(String schema, SchemaOptions options) {
    return Assertions.assertThrows(SchemaException.class, () -> Schema.parse(schema, options))
        .problems();
  }
}
