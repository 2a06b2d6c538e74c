package dev.formwright.processor.lint;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormAdviceTest {

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "'minimum': 10 | 'minimum': 5 | loosens to 5 the minimum of 10",
        "'maxLength': 10 | 'maxLength': 20 | loosens to 20 the maxLength of 10",
        "'multipleOf': 10 | 'multipleOf': 5 | loosens to 5 the multipleOf of 10",
        "'type': 'integer' | 'type': 'number' | adds number to the type",
        "'const': 1 | 'const': 2 | replaces the const",
        "'minimum': 10 | 'x-jsf-logic-computedAttrs': {'minimum': {'rule': 1}} | may loosen the minimum"
      },
      quoteCharacter = '`')
  void warnsAtTheBranchThatLoosens(String base, String branch, String expected) {
    List<Problem> problems = advise(base, branch);

    assertThat(problems).hasSize(1);
    assertThat(problems.get(0).id()).isEqualTo("loosened-limit");
    assertThat(problems.get(0).location().line()).isEqualTo(3);
    assertThat(problems.get(0).message()).contains(expected, "form.json:1:");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'format': 'datetime'} | date-time",
        "{'properties': {'name': {}}, 'required': ['nmae']} | name",
        "{'type': 'string', 'enum': ['a', 7]} | quotes"
      })
  void warnsOfALikelySlip(String schema, String hint) {
    assertThat(advise(schema))
        .singleElement()
        .satisfies(problem -> assertThat(problem.hint()).contains(hint));
  }

  @Test
  void leavesAVendorsOwnFormatAndAnUndeclaredNameAlone() {
    assertThat(advise("{'format': 'iban', 'properties': {'name': {}}, 'required': ['account']}"))
        .isEmpty();
  }

  @Test
  void leavesANameThatAnEnclosingSchemaDeclaresAlone() {
    String schema =
        """
        {'properties': {'line1': {}, 'line2': {}},
         'allOf': [{'anyOf': [{'properties': {'line1': {'minLength': 1}}, 'required': ['%s']}]}]}
        """;

    assertThat(advise(schema.formatted("line2"))).isEmpty();
    assertThat(advise(schema.formatted("line3"))).map(Problem::id).containsExactly("likely-slip");
  }

  @Test
  void acceptsABranchThatTightens() {
    assertThat(advise("'type': 'number', 'minimum': 10", "'type': 'integer', 'minimum': 20"))
        .isEmpty();
  }

  @Test
  void acceptsBranchesThatNeverApplyTogether() {
    assertThat(
            advise(
                """
        {'allOf': [
          {'if': {'properties': {'k': {'const': 'a'}}, 'required': ['k']}, 'then': {'properties': {'n': {'minimum': 9}}}},
          {'if': {'properties': {'k': {'const': 'b'}}, 'required': ['k']}, 'then': {'properties': {'n': {'minimum': 1}}}}]}
        """))
        .isEmpty();
  }

  @Test
  void findsTheLoosenedLimitOfARealForm() throws IOException {
    String corpus = System.getProperty("formwright.corpus", "");
    assumeTrue(!corpus.isBlank(), "formwright.corpus is not set");

    assertThat(adviseOn(Files.readString(Path.of(corpus, "forms", "contract-france.schema.json"))))
        .extracting(Problem::id)
        .contains("loosened-limit");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'enum': ['a', 'b'] | 'enum': ['b', 'c'] | unlisted-option | offers "c", which
    'oneOf': [{'const': 'a'}] | 'enum': ['b', 'c'] | unlisted-option | offers "b" and 1 more
    'x-jsf-presentation': {'options': [{'value': 1}]} | 'x-jsf-presentation': {'options': [{'value': 2}]} | unlisted-option | offers 2
    'type': 'string' | 'pattern': '^\\\\p{L}+$' | unicode-pattern | \\p{L} means
    'type': 'string' | 'pattern': '[😀-😎]' | unicode-pattern | 😀 means
    'title': 'Team' | 'oneOf': [{'const': null}] | only-null-option | of "n" is null
    """)
  void warnsOfATrapAtItsLine(String base, String branch, String id, String words) {
    assertThat(advise(base, branch))
        .singleElement()
        .satisfies(
            problem -> {
              assertThat(problem.id()).isEqualTo(id);
              assertThat(problem.location().line()).isEqualTo(3);
              assertThat(problem.message()).contains(words);
            });
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
    'enum': ['a', 'b'] | 'enum': ['b']
    'oneOf': [] | 'oneOf': [{'const': 'a'}]
    'type': 'string' | 'pattern': '^\\\\\\\\p{2}😀$'
    'title': 'Team' | 'enum': [null, 'a']
    'x-jsf-logic-computedAttrs': {'minimum': {'rule': 1}} | 'minimum': 5
    """)
  void seesNoTrapInTheHarmlessTwin(String base, String branch) {
    assertThat(advise(base, branch)).isEmpty();
  }

  @Test
  void warnsOfTwoConditionsThatBothHoldWithoutTheirField() {
    String schema =
        """
      {'required': [%s], 'allOf': [
        {'if': {'properties': {'kind': {'const': 'a'}}}, 'then': {'required': ['x']}},
        {'if': {'properties': {'kind': {'enum': ['b']}}}, 'then': {'required': ['y']}}]}
      """;

    assertThat(advise(schema.formatted("")))
        .map(problem -> problem.location().line() + " " + problem.id())
        .containsExactly("3 overlapping-conditions");
    assertThat(advise(schema.formatted("'kind'"))).isEmpty();
  }

  private static List<Problem> advise(String base, String branch) {
    return advise(
        "{'properties': {'n': {"
            + base
            + "}},\n'if': {'required': ['k']},\n'then': {'properties': {'n': {"
            + branch
            + "}}}}");
  }

  private static List<Problem> advise(String schema) {
    return adviseOn(schema.replace('\'', '"'));
  }

  private static List<Problem> adviseOn(String schema) {
    Problems problems = new Problems(Set.of());
    SchemaOptions options = SchemaOptions.defaults().withDialect(Dialect.FORM);
    FormAdvice.check(
        List.of(
            SchemaLoader.load(
                "form.json", Documents.inMemory(Map.of("form.json", schema)), options, problems)),
        problems);
    return problems.toList();
  }
}
