package dev.formwright.processor.docs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.formwright.processor.docs.markdown.Markup;
import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.check.Literals;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.SchemaModel;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SchemaPageTest {
  private static String page(String singleQuoted) {
    return page(singleQuoted.replace('\'', '"'), SchemaOptions.defaults());
  }

  private static String page(String schema, SchemaOptions options) {
    Problems problems = new Problems(Set.of());
    SchemaModel model =
        SchemaLoader.load(
            "leave.json", Documents.inMemory(Map.of("leave.json", schema)), options, problems);
    assertThat(model).as("%s", problems.toList()).isNotNull();
    SchemaUnit unit = new SchemaUnit("leave.json", model, options, TypeOptions.DEFAULTS);
    return SchemaPage.of(unit, TypeModel.of(List.of(unit), "", problems));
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
            "| `kind` |  | `Kind kind` | required<br>one of `\"paid\"`, `\"sick\"` |",
            "| `sick_note` | Note | `String sickNote` | required when `kind` is `\"sick\"`<br>hidden unless `kind` is `\"sick\"` |",
            "| `days` |  | `Long days` | at most `3` when `kind` is `\"sick\"` |",
            "| `due` | computes | `(days + 1) * 80` |",
            "f1[\"<b>Note</b><br>sick_note\"]",
            "f0 -->|shows, requires| f1",
            "f0 -.->|limits| f2",
            "f2 ==>|computes| f3");
  }

  @Test
  void fieldsOfATypeFromAnotherFileHaveTheirJavaNames() {
    Problems problems = new Problems(Set.of());
    SchemaOptions options = SchemaOptions.defaults();
    Map<String, String> files =
        Map.of(
            "address.json",
            "{\"type\": \"object\", \"properties\": {\"zip_code\": {\"type\": \"string\"}}}",
            "order.json",
            "{\"type\": \"object\", \"properties\": {\"to\": {\"$ref\": \"address.json\"}}}");
    List<SchemaUnit> units =
        Stream.of("address.json", "order.json")
            .map(
                file ->
                    new SchemaUnit(
                        file,
                        SchemaLoader.load(file, Documents.inMemory(files), options, problems),
                        options,
                        TypeOptions.DEFAULTS))
            .toList();
    assertThat(SchemaPage.of(units.get(1), TypeModel.of(units, "", problems)))
        .contains("| `to.zip_code` |  | `String zipCode` |");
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
          {'max': [{'var': ['a', 0]}, {'-': 1}]}                   ; max(var("a", 0), -1)
          """)
  void rulesReadAsArithmetic(String rule, String expected) {
    assertThat(RuleText.of(Literals.json(rule.replace('\'', '"')))).isEqualTo(expected);
  }

  @Test
  void aVariableOfAnItemIsNoField() {
    assertThat(
            RuleShapes.variables(
                Literals.json(
                    "{\"reduce\": [{\"var\": \"list\"}, {\"var\": \"current\"}, {\"var\": \"start\"}]}")))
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
                Files.readString(Path.of(corpus, "forms/contract-portugal.schema.json")),
                SchemaOptions.defaults()))
        .contains("workingHoursExemptionAllowance`", "==>|computes", "<br>annual_gross_salary\"]");
  }
}
