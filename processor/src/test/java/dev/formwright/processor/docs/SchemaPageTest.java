package dev.formwright.processor.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaTexts;
import dev.formwright.processor.pipeline.TypedSchemas;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.internal.rules.RuleVariables;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.internal.wording.RuleText;
import dev.formwright.runtime.problem.Problem;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaPageTest {
  private static String page(String singleQuoted) {
    return page("leave.json", Map.of("leave.json", singleQuoted.replace('\'', '"')));
  }

  private static String page(String file, Map<String, String> files) {
    TypedSchemas typed = Pipeline.type(new SchemaTexts(files).request(List.of()), step -> {});
    assertThat(typed.problems()).noneMatch(Problem::isError);
    return Pipeline.describe(typed).get(file);
  }

  @Test
  void tellsOfFieldsRulesAndDependencies() {
    String page =
        page(
            """
            {'title': 'Leave', 'type': 'object', 'required': ['kind'], 'x-jsf-order': ['kind'],
             'properties': {
               'sick_note': {'type': 'string', 'title': 'Note'}, 'kind': {'enum': ['paid', 'sick']},
               'days': {'type': 'integer'}, 'pay': {'type': 'number', 'x-jsf-logic-computedAttrs': {'const': 'due'}}},
             'if': {'properties': {'kind': {'const': 'sick'}}, 'required': ['kind']},
             'then': {'required': ['sick_note'], 'properties': {'days': {'maximum': 3}}},
             'else': {'properties': {'sick_note': false}},
             'x-jsf-logic': {'computedValues': {'due': {'rule': {'*': [{'+': [{'var': 'days'}, 1]}, 80]}}}}}
            """);
    assertThat(page)
        .containsSubsequence(
            "# Leave",
            "| `kind` |  | `Kind kind` | required<br>must be `\"paid\"` or `\"sick\"` |",
            "| `sick_note` | Note | `String sickNote` | required when `kind` is `\"sick\"`<br>hidden when `kind` is `\"paid\"` |",
            "| `days` |  | `Long days` | at most 3 when `kind` is `\"sick\"` |",
            "| `due` | computes | `(days + 1) * 80` |",
            "f1[\"<b>Note</b><br>sick_note\"]",
            "f0 -->|shows, requires| f1",
            "f0 -.->|limits| f2",
            "f2 ==>|computes| f3");
  }

  @Test
  void fieldsOfATypeFromAnotherFileHaveTheirJavaNames() {

    Map<String, String> files =
        Map.of(
            "address.json",
            "{\"type\": \"object\", \"properties\": {\"zip_code\": {\"type\": \"string\"}}}",
            "order.json",
            "{\"type\": \"object\", \"properties\": {\"to\": {\"$ref\": \"address.json\"}}}");
    assertThat(page("order.json", files)).contains("| `to.zip_code` |  | `String zipCode` |");
  }

  @Test
  void aRecursiveSchemaIsListedOnce() {
    assertThat(
            page(
                "{'properties': {'team': {'items': {'$ref': '#'}}}, 'if': {'properties': {'team': {'items': {'$ref': '#'}}}}, 'then': {'required': ['team']}}"))
        .contains("| `team[]` |  |  | like the whole payload |");
  }

  @Test
  void aSchemasTextStaysText() {
    assertThat(Markup.text("# <b>[a](http://x) | `c`\nwww.x &lt;"))
        .isEqualTo("\\# \\<b\\>\\[a\\](http\\://x) \\| \\`c\\` www\\.x \\&lt;");
    assertThat(Markup.code("a|`b")).isEqualTo("a\\|\\`b");
    assertThat(Markup.label("1\"] --> <i>\n_a_b %%"))
        .isEqualTo("#49;#34;#93; --#62; #60;i#62; #95;a_b #37;#37;");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      quoteCharacter = '`',
      textBlock =
          """
          {'-': [{'-': [1, 2]}, {'-': [3, 4]}]}                    ; 1 - 2 - (3 - 4)
          {'and': [{'or': [true, false]}, {'<': [1, 2, 3]}]}       ; (true or false) and 1 < 2 < 3
          {'!': {'in': [{'var': 'a'}, [1, 2]]}}                    ; !(a in [1, 2])
          {'+': [{'if': [{'var': 'a'}, 1, {'var': 'b'}, 2, 3]}, 4]}; (if a then 1 else if b then 2 else 3) + 4
          {'max': [{'var': ['a', 0]}, {'-': 1}]}                   ; max((a ?? 0), -1)
          """)
  void rulesReadAsArithmetic(String rule, String expected) {
    assertThat(RuleText.of(Term.parse(Literals.json(rule.replace('\'', '"'))))).isEqualTo(expected);
  }

  @Test
  void aVariableOfAnItemIsNoField() {
    assertThat(
            RuleVariables.of(
                Term.parse(
                    Literals.json(
                        "{\"reduce\": [{\"var\": \"list\"}, {\"var\": \"current\"}, {\"var\": \"start\"}]}"))))
        .containsExactly("list", "start");
  }

  @Test
  void onlyGeneratedPagesAreReplacedOrDeleted(@TempDir Path folder) throws IOException {
    Path own = Files.writeString(folder.resolve("notes.md"), "Mine");
    PageDirectory.update(folder, Map.of("a.json", "A", "hr/b.yaml", "B"));
    PageDirectory.update(folder, Map.of("hr/b.yaml", "New"));
    assertThat(folder.resolve("a.md")).doesNotExist();
    assertThat(folder.resolve("hr/b.md")).content().endsWith("New");
    assertThatThrownBy(() -> PageDirectory.update(folder, Map.of("notes.json", "N")))
        .hasMessageContaining("not generated");
    assertThat(own).hasContent("Mine");
  }

  @Test
  void sourcesThatDifferOnlyInTheirExtensionEachHaveAPage(@TempDir Path folder) throws IOException {
    PageDirectory.update(folder, Map.of("a.json", "One", "a.yaml", "Other"));

    assertThat(folder.resolve("a.md")).content().endsWith("One");
    assertThat(folder.resolve("a.yaml.md")).content().endsWith("Other");
  }

  @Test
  void drawsWhatComputesTheAllowanceOfThePortugueseContract() throws IOException {
    String corpus = System.getProperty("formwright.corpus", "");
    assumeTrue(!corpus.isBlank(), "The corpus is not configured.");
    assertThat(
            page(
                "leave.json",
                Map.of(
                    "leave.json",
                    Files.readString(Path.of(corpus, "forms/contract-portugal.schema.json")))))
        .contains("workingHoursExemptionAllowance`", "==>|computes", "<br>annual_gross_salary\"]");
  }
}
