package dev.formwright.runtime.internal.wording;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationException;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Violation;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ReasonsTest {
  private static final String GROUP = "0e0293ae-eec6-4d0e-9176-51c46eed435e";
  private static final String TIER = "0b097ff7-8b59-49dc-9cba-16543bd6a44c";
  private static final Schema FORM =
      parse(
          """
      {'required': ['kind'], 'properties': {
         'kind': {'enum': ['full', 'part', 'none']}, 'degree': {'enum': ['yes', 'no']}, 'hours': {'maximum': 40},
         'salary': {'type': 'integer', 'x-jsf-logic-validations': ['round']}, 'bonus': {},
         'fee': {'x-jsf-logic-computedAttrs': {'const': {'rule': {'/': [{'var': 'salary'}, 100]}}}},
         '%s': {'title': 'Health', 'required': ['value'], 'properties': {'value': {'oneOf': [{'const': '%s', 'title': 'Basic'}]}}}},
       'x-jsf-logic': {'validations': {'round': {'rule': {'==': [{'%%': [{'var': 'salary'}, 100]}, 0]}}}},
       'allOf': [
         {'if': {'properties': {'kind': {'const': 'part'}}, 'required': ['kind']},
          'then': {'required': ['hours'], 'properties': {'hours': {'maximum': 30}}}},
         {'if': {'properties': {'kind': {'const': 'none'}}, 'required': ['kind']},
          'then': {'required': ['fee']},
          'else': {'if': {'properties': {'degree': {'const': 'yes'}}, 'required': ['degree']}, 'else': {'properties': {'bonus': false}}}}]}
      """
              .formatted(GROUP, TIER));

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'kind': 'part'} | Required when kind is "part".
      {'kind': 'part', 'hours': 35} | This applies when kind is "part".
      {'kind': 'full', 'bonus': 1} | Only allowed when kind is "none" or degree is "yes".
      {'kind': 'none'} | Required when kind is "none". It is computed; withForcedValues() sets it.
      {'kind': 'none', 'salary': 500, 'fee': 1} | Must equal salary / 100; withForcedValues() sets it.
      {'kind': 'full', 'salary': 501} | Must satisfy salary % 100 == 0.
      {'kind': 'full', 'hours': 41} |
      {} |
      """)
  void tellsWhatTheMessageDoesNot(String payload, String reason) {
    assertThat(validate(FORM, payload).violations()).map(Violation::reason).containsExactly(reason);
  }

  @Test
  void theExceptionGivesTitlesBesideIdsAndLeavesTheMessagesAlone() {
    ValidationResult result =
        validate(FORM, "{'kind': 'full', '%s': {'value': 'x'}}".formatted(GROUP));

    assertThat(new ValidationException(result))
        .hasMessage(
            """
        1 violation:
          /%s/value: The option "x" is not valid.
            Must be "%s" (Basic). %s is "Health".\
        """
                .formatted(GROUP, TIER, GROUP));
    assertThat(result.formErrors().toString()).doesNotContain("Basic");
  }

  @Test
  void followsStandardBranchesAndDependencies() {
    Schema schema =
        parse(
            """
        {'properties': {'n': {'type': 'integer'}}, 'dependentRequired': {'a': ['b']},
         'if': {'properties': {'n': {'minimum': 5}}, 'required': ['n']}, 'then': {'required': ['c']}}
        """);

    assertThat(validate(schema, "{'a': 1, 'n': 5}").violations())
        .map(Violation::reason)
        .containsExactly("Required when a is given.", "Required when n is at least 5.");
  }

  @Test
  void listsNoOptionsOfASecret() {
    Schema schema =
        parse(
            """
        {'x-jsf-order': [], 'properties': {'pin': {'writeOnly': true}},
         'if': {'required': ['k']}, 'then': {'properties': {'pin': {'enum': ['1234']}}}}
        """);

    assertThat(new ValidationException(validate(schema, "{'k': 1, 'pin': '0'}")).getMessage())
        .contains("/pin")
        .doesNotContain("1234");
  }

  private static Schema parse(String schema) {
    return Schema.parse(schema.replace('\'', '"'));
  }

  private static ValidationResult validate(Schema schema, String payload) {
    return schema.validate(payload.replace('\'', '"'));
  }
}
