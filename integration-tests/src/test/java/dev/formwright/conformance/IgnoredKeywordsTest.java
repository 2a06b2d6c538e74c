package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.problem.Problem;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class IgnoredKeywordsTest {
  /** Each has one keyword that its draft ignores, and a payload that only this keyword refuses. */
  private static final List<Ignored> CASES =
      List.of(
          new Ignored(Draft.DRAFT_4, "{'const': 1}", "2", "'const' is no keyword of draft 4"),
          new Ignored(
              Draft.DRAFT_7,
              "{'$ref': '#/definitions/a', 'title': 'A', 'maxLength': 1, 'definitions': {'a': {'type': 'string'}}}",
              "'ab'",
              "In draft 7, keywords beside '$ref' have no effect: 'maxLength'."),
          new Ignored(
              Draft.DRAFT_7,
              "{'unevaluatedProperties': false}",
              "{'a': 1}",
              "'unevaluatedProperties' is no keyword"),
          new Ignored(
              Draft.DRAFT_7,
              "{'prefixItems': [{'type': 'string'}]}",
              "[1]",
              "'prefixItems' is no keyword"),
          new Ignored(
              Draft.DRAFT_2020_12,
              "{'prefixItems': [true], 'additionalItems': false}",
              "[1, 2]",
              "'additionalItems' is no keyword of draft 2020-12"));

  private record Ignored(Draft draft, String schema, String payload, String warning) {
    CaseGroup group(boolean applied) {
      SchemaOptions options =
          SchemaOptions.defaults().withDefaultDraft(draft).withApplyIgnoredKeywords(applied);
      return CaseGroup.of(
          schema,
          quoted(schema),
          options,
          List.of(CaseGroup.test(ExactJson.parse(quoted(payload)), !applied)));
    }
  }

  @Test
  void theyAreWarnedOfOrElseApplied() throws ReflectiveOperationException {
    List<Engines> built =
        Engines.build(
            CASES.stream()
                .flatMap(each -> Stream.of(each.group(false), each.group(true)))
                .toList());
    for (int i = 0; i < CASES.size(); i++) {
      Conformance.check(built.get(2 * i));
      Conformance.check(built.get(2 * i + 1));
      assertThat(warnings(built.get(2 * i)))
          .singleElement()
          .asString()
          .contains(quoted(CASES.get(i).warning), "applyIgnoredKeywords");
      assertThat(warnings(built.get(2 * i + 1))).isEmpty();
    }
  }

  @Test
  void thoseThatNothingCanApplyAreWarnedOfToo() {
    String schema = "{'then': false, 'items': true, 'additionalItems': false, 'divisibleBy': 2}";
    SchemaOptions options = SchemaOptions.defaults().withDefaultDraft(Draft.DRAFT_7);
    assertThat(warnings(Engines.of(CaseGroup.of("alone", quoted(schema), options, List.of()))))
        .satisfiesExactly(
            then -> assertThat(then).contains(quoted("'then' has no effect without 'if'")),
            items -> assertThat(items).contains("without a list of schemas"),
            retired -> assertThat(retired).contains("multipleOf"));
  }

  private static List<String> warnings(Engines engines) {
    return engines.problems().stream()
        .filter(each -> each.id().equals("ignored-keyword"))
        .map(Problem::toString)
        .toList();
  }

  private static String quoted(String text) {
    return text.replace('\'', '"');
  }
}
