package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.runtime.config.FormProfile;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each row is: the baseline, today's schema, and the alarms. Witnesses are validated again. */
class ComparisonTest {
  private static final String FORM = "'x-jsf-order': [], 'type': 'object', ";
  private static final String PART_TIME =
      "'if': {'properties': {'kind': {'const': 'part'}}, 'required': ['kind']}";
  private static final String TREE =
      "{'type': 'object', 'required': ['size'], 'properties': {'size': {'type': 'integer', 'maximum': %s},"
          + " 'children': {'type': 'array', 'items': {'$ref': '%s'}}}}";

  private static Versions field(String before, String after) {
    String schema = "{" + FORM + "'properties': {'f': {%s}}}";
    return Versions.of(schema.formatted(before), schema.formatted(after));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'type': 'number' | 'type': 'integer' | type:integer
          'minimum': 1 | 'exclusiveMinimum': 1 | exclusiveMinimum:1
          'maximum': 9.5 | 'maximum': 9.49 | maximum:9.49
          'multipleOf': 2, 'minimum': 101 | 'multipleOf': 4, 'minimum': 101 | multipleOf:4
          'maxLength': 5000 | 'maxLength': 4999 | maxLength:4999
          'format': 'email' | 'format': 'email', 'minLength': 20 | minLength:20
          'type': 'string' | 'type': 'string', 'format': 'uuid' | format:uuid
          'enum': ['a', 'b'] | 'enum': ['a'] | option:b
          'enum': [1, '1'] | 'enum': ['1'] | option:1!
          'type': 'integer' | 'const': 4 | const:4
          'type': 'array' | 'type': 'array', 'uniqueItems': true | uniqueItems
          'uniqueItems': true, 'maxItems': 5 | 'uniqueItems': true, 'maxItems': 4 | maxItems:4
          'additionalProperties': {'type': 'string'} | 'additionalProperties': {'type': 'string'}, 'maxProperties': 2 | maxProperties:2
          'x-jsf-presentation': {'maxDate': '2030-01-02'} | 'x-jsf-presentation': {'maxDate': '2030-01-01'} | maxDate:2030-01-01
          'x-jsf-presentation': {'maxFileSize': 20} | 'x-jsf-presentation': {'maxFileSize': 10} | maxFileSize:10
          'x-jsf-presentation': {'accept': '.pdf,.png'} | 'x-jsf-presentation': {'accept': '.pdf'} | accept:.pdf
          """)
  void aTighterKeywordBreaksSendAndALooserOneReceive(String loose, String tight, String change) {
    assertThat(field(loose, tight).alarms()).containsExactly("breaking /f:send:" + change);
    assertThat(field(tight, loose).alarms()).containsExactly("breaking /f:receive:" + change);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          'type': 'integer', 'minimum': 1 | 'type': 'integer', 'exclusiveMinimum': 0
          'type': 'integer', 'minimum': 1, 'maximum': 3 | 'enum': [3, 2, 1.0]
          'type': 'integer' | 'type': 'number', 'multipleOf': 1
          'type': 'boolean' | 'enum': [true, false]
          'const': 'a' | 'oneOf': [{'const': 'a'}], 'maxLength': 9
          'type': ['string', 'null'] | 'anyOf': [{'type': 'null'}, {'type': 'string'}]
          'type': ['string', 'null'] | 'oneOf': [{'type': 'null'}, {'type': 'string'}]
          'minLength': 2, 'maxLength': 4 | 'allOf': [{'maxLength': 4}, {'minLength': 2}]
          'type': 'number', 'minimum': 2 | 'type': 'number', 'not': {'exclusiveMaximum': 2}
          'format': 'date' | 'format': 'date', 'maxLength': 255
          'items': {'type': 'string'} | 'prefixItems': [{'type': 'string'}], 'items': {'type': 'string'}
          'dependentRequired': {'a': ['b']} | 'if': {'required': ['a']}, 'then': {'required': ['b']}
          'properties': {'a': {}} | 'properties': {'a': {}}, 'additionalProperties': false
          'properties': {'a': {}} | 'properties': {'a': {}, 'b': {'type': 'string'}}
          """)
  void aRestatementRaisesNoAlarm(String one, String other) {
    assertThat(field(one, other).alarms()).isEmpty();
    assertThat(field(other, one).alarms()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          {'items': {'items': {'maximum': %s}}} | /0/0
          {'prefixItems': [{}, {'maximum': %s}]} | /1
          {'type': 'array', 'contains': {'type': 'integer', 'maximum': %s}} | ""
          {'patternProperties': {'^x-[a-z]+$': {'maximum': %s}}, 'additionalProperties': false} | /*
          {'propertyNames': {'maxLength': %s}, 'additionalProperties': {'type': 'null'}} | /*
          {'allOf': [{'properties': {'a': {}}}], 'unevaluatedProperties': {'maximum': %s}} | /*
          {'prefixItems': [{}], 'unevaluatedItems': {'maximum': %s}} | /1
          {'dependentSchemas': {'a': {'properties': {'b': {'maximum': %s}}}}} | /b
          {'if': {'required': ['a']}, 'else': {'properties': {'b': {'maximum': %s}}}} | /b
          {'not': {'type': 'number', 'exclusiveMinimum': %s}} | ""
          {'type': 'object', 'required': ['t'], 'oneOf': [{'properties': {'t': {'const': 1}, 'n': {'maximum': %s}}}, {'properties': {'t': {'const': 2}}}]} | ""
          """)
  void followsStandardApplicators(String schema, String field) {
    assertThat(Versions.of(schema.formatted(9), schema.formatted(8)).alarms())
        .singleElement()
        .asString()
        .startsWith("breaking " + field + ":send:");
  }

  @Test
  void followsRecursion() {
    String behindDefinition = "{'properties': {'top': {'$ref': '#/$defs/t'}}, '$defs': {'t': %s}}";
    Versions nested =
        Versions.of(
            behindDefinition.formatted(TREE.formatted(9, "#/$defs/t")),
            behindDefinition.formatted(TREE.formatted(8, "#/$defs/t")));
    String moved = "{'$ref': '#/$defs/t', '$defs': {'t': " + TREE.formatted(9, "#/$defs/t") + "}}";

    assertThat(nested.alarms()).containsExactly("breaking /top/size:send:maximum:8");
    assertThat(Versions.of(TREE.formatted(9, "#"), moved).alarms()).isEmpty();
  }

  @Test
  void aLooserRecursiveSchemaUnderNotIsABreakForSenders() {
    String schema =
        "{'not': {'required': ['top'], 'properties': {'top': {'$ref': '#/$defs/t'}}}, '$defs': {'t': %s}}";

    assertThat(
            Versions.of(
                    schema.formatted(TREE.formatted(8, "#/$defs/t")),
                    schema.formatted(TREE.formatted(9, "#/$defs/t")))
                .alarms())
        .contains("breaking /top/size:send:maximum:8:indirect");
  }

  @Test
  void theOrderOfBranchesMattersOnlyWhereOneOverridesAnother() {
    String form =
        "{"
            + FORM
            + "'properties': {'kind': {'enum': ['part', 'full']}, 'n': {}, 'm': {}}, 'allOf': [%s, %s]}";
    String partTime = "{" + PART_TIME + ", 'then': {'properties': {'n': {'maximum': 20}}}}";
    String apart =
        "{'if': {'properties': {'kind': {'const': 'full'}}, 'required': ['kind']}, 'then': {'properties': {'n': {'maximum': 40}}}}";
    String overlapping =
        "{'if': {'required': ['m']}, 'then': {'properties': {'n': {'maximum': 40}}}}";

    assertThat(
            Versions.of(form.formatted(partTime, apart), form.formatted(apart, partTime)).alarms())
        .isEmpty();
    assertThat(
            Versions.of(
                    form.formatted(partTime, overlapping), form.formatted(overlapping, partTime))
                .findings())
        .singleElement()
        .extracting(Finding::message)
        .asString()
        .startsWith("/n must be at most 20 when kind is \"part\"");
  }

  @Test
  void findsTheGapBetweenTwoRulesInTheScopeOfAnItem() {
    String form =
        "{"
            + FORM
            + "'properties': {'rows': {'type': 'array', 'items': {'type': 'object', 'required': ['from', 'to'],"
            + " 'properties': {'from': {'type': 'string', 'format': 'date'}, 'to': {'type': 'string', 'format': 'date', 'x-jsf-logic-validations': ['gap']}},"
            + " 'x-jsf-logic': {'validations': {'gap': {'rule': {'>=': [{'date_difference_in_days': [{'var': 'to'}, {'var': 'from'}]}, %s]}}}}}}}}";

    assertThat(Versions.of(form.formatted(90), form.formatted(91)).alarms())
        .satisfiesExactly(
            first -> assertThat(first).startsWith("breaking /rows/0/to:send:rule:"),
            second -> assertThat(second).startsWith("review /rows/0/to:receive:rule:"));
  }

  @Test
  void aRuleTurnedAroundIsTheSameRule() {
    String form =
        "{"
            + FORM
            + "'properties': {'a': {'x-jsf-logic-validations': ['r']}}, 'x-jsf-logic': {'validations': {'r': {'rule': %s}}}}";

    assertThat(
            Versions.of(
                    form.formatted("{'and': [{'>': [{'var': 'a'}, 1]}, {'<': [{'var': 'a'}, 9]}]}"),
                    form.formatted(
                        "{'and': [{'>': [9, {'var': ['a']}]}, {'<': [1, {'var': 'a'}]}]}"))
                .findings())
        .isEmpty();
  }

  @Test
  void anEquivalentPatternIsLeftForReview() {
    assertThat(field("'pattern': '^[ab]$'", "'pattern': '^(a|b)$'").alarms())
        .hasSize(2)
        .allMatch(alarm -> alarm.startsWith("review"));
  }

  @Test
  void wordingIsInformation() {
    assertThat(
            field(
                    "'oneOf': [{'const': 'a', 'title': '10 USD'}]",
                    "'oneOf': [{'const': 'a', 'title': '12 USD'}]")
                .findings())
        .singleElement()
        .satisfies(finding -> assertThat(finding.impact()).isEqualTo(Impact.INFO))
        .satisfies(
            finding -> assertThat(finding.message()).contains("from \"10 USD\" to \"12 USD\""));
  }

  @Test
  void aBranchsLimitCountsOverAComputedOne() {
    String schema =
        "{"
            + FORM
            + "'properties': {'kind': {}, 'n': {'type': 'integer', 'x-jsf-logic-computedAttrs': {'minimum': {'rule': 5}}}}, "
            + PART_TIME
            + ", 'then': {'properties': {'n': {'minimum': %s}}}}";

    assertThat(Versions.of(schema.formatted(10), schema.formatted(20)).alarms())
        .singleElement()
        .asString()
        .startsWith("breaking /n:send:minimum:20");
  }

  @Test
  void followsManyListsThatMayReplaceEachOther() {
    String branches =
        IntStream.range(0, 30)
            .mapToObj(
                i ->
                    "{'if': {'properties': {'kind': {'const': %s}}}, 'then': {'properties': {'tier': {'enum': ['t%s', 't%s']}}}}"
                        .formatted(i, i, i + 1))
            .collect(Collectors.joining(", "));
    String schema =
        "{"
            + FORM
            + "'properties': {'kind': {'type': 'integer'}, 'tier': {'type': 'string'}}, 'allOf': ["
            + branches
            + "]}";

    assertThat(Versions.of(schema, schema.replace("'t6', 't7'", "'t6'")).alarms())
        .anyMatch(alarm -> alarm.startsWith("breaking /tier:send:option:t7"));
  }

  @Test
  void theRemoteProfileSeesABreakInAFieldsetThatIsLeftOut() {
    String schema =
        "{"
            + FORM
            + "'properties': {'box': {'type': 'object', 'properties': {'a': {'type': 'string', 'maxLength': 9}}, 'required': [%s]}}}";
    Versions library = Versions.of(schema.formatted(""), schema.formatted("'a'"));
    Versions remote =
        new Versions(
            library.before(),
            library.after(),
            library.options().withFormProfile(FormProfile.REMOTE),
            library.validation());

    assertThat(library.alarms()).containsExactly("breaking /box/a:send:required");
    assertThat(remote.alarms())
        .containsExactlyInAnyOrder("breaking /box/a:send:required", "breaking /box:send:required");
  }
}
