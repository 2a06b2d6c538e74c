package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.ExactJson;
import dev.formwright.runtime.Schema;
import dev.formwright.samples.NoSampleException;
import dev.formwright.samples.Samples;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SamplesTest {
  private static final String FORM =
      ExactJson.singleQuoted(
              """
              {'type': 'object', 'additionalProperties': false,
               'required': ['kind', 'code', 'start', 'salary', 'allowance'],
               'properties': {
                 'kind': {'enum': ['full', 'part']},
                 'code': {'type': 'string', 'pattern': '^(?!0)[A-Z]{2}-[0-9]{4}$'},
                 'start': {'type': 'string', 'format': 'date', 'x-jsf-presentation': {'minDate': '2041-03-01'}},
                 'hours': {'type': 'integer', 'minimum': 4, 'maximum': 39},
                 'note': {'type': 'string', 'maxLength': 12},
                 'salary': {'type': 'integer', 'minimum': 1000},
                 'bonus': {'type': 'integer', 'minimum': 1, 'x-jsf-logic-validations': ['cap']},
                 'allowance': {'type': 'number', 'x-jsf-logic-computedAttrs': {'const': 'tenth'}},
                 'people': {'type': 'array', 'items': {'type': 'object', 'required': ['mail'],
                   'properties': {'mail': {'type': 'string', 'format': 'email'}}}}},
               'if': {'properties': {'kind': {'const': 'part'}}, 'required': ['kind']},
               'then': {'required': ['hours'], 'properties': {'hours': {'maximum': 30}}},
               'else': {'properties': {'hours': false}},
               'x-jsf-logic': {
                 'validations': {'cap': {'rule': {'<=': [{'*': [{'var': 'bonus'}, 3]}, {'var': 'salary'}]}}},
                 'computedValues': {'tenth': {'rule': {'/': [{'var': 'salary'}, 10]}}}}}
              """)
          .toString();
  private static final Samples SAMPLES = Samples.parse(FORM);

  @Test
  void theSmallestSampleHasOnlyWhatIsRequired() {
    JsonNode sample = SAMPLES.with("/kind", "full").with("/salary", 5000).one();

    assertThat(sample.fieldNames())
        .toIterable()
        .containsExactlyInAnyOrder("kind", "code", "start", "salary", "allowance");
    assertThat(sample.get("allowance").asInt()).isEqualTo(500);
  }

  @Test
  void askingForAFieldTakesTheBranchThatShowsIt() {
    assertThat(SAMPLES.including("/hours").one().get("kind").asText()).isEqualTo("part");
    assertThat(SAMPLES.without("/hours").one().get("kind").asText()).isEqualTo("full");
    assertThat(SAMPLES.including("/people/1/mail").one().get("people")).hasSize(2);
  }

  @Test
  void findsTheLimitsThatAreInForce() {
    assertThat(SAMPLES.atHighest("/hours").one().get("hours").asInt()).isEqualTo(30);
    assertThat(SAMPLES.atLowest("/hours").one().get("hours").asInt()).isEqualTo(4);
    assertThat(SAMPLES.atLowest("/start").one().get("start").asText()).isEqualTo("2041-03-01");
    assertThat(SAMPLES.atHighest("/note").one().get("note").asText()).hasSize(12);
    assertThat(SAMPLES.with("/salary", 1000).atHighest("/bonus").one().get("bonus").asInt())
        .isEqualTo(333);
  }

  @Test
  void theSeedDecidesTheSamples() {
    List<JsonNode> samples = SAMPLES.withSeed(7).list(10);

    assertThat(samples)
        .allMatch(Schema.parse(FORM)::isValid)
        .isEqualTo(SAMPLES.withSeed(7).list(10));
    assertThat(samples).isNotEqualTo(SAMPLES.withSeed(8).list(10));
  }

  @Test
  void saysWhatCouldNotBeHad() {
    assertThatThrownBy(SAMPLES.with("/kind", "full").including("/hours")::one)
        .isInstanceOf(NoSampleException.class)
        .hasMessageContaining("/hours present");
    assertThatThrownBy(SAMPLES.atHighest("/start")::one).isInstanceOf(NoSampleException.class);
    assertThatThrownBy(() -> SAMPLES.including("hours")).hasMessageContaining("no JSON Pointer");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{'type': 'number', 'exclusiveMinimum': 0.1, 'exclusiveMaximum': 0.11}",
        "{'type': 'array', 'minItems': 4, 'uniqueItems': true, 'items': {'enum': [1, 2, 3, 4]}}",
        "{'type': 'array', 'minItems': 2, 'uniqueItems': true, 'items': {'type': 'object', 'required': ['n'], 'properties': {'n': {'type': 'integer'}}}}",
        "{'type': 'object', 'minProperties': 3, 'propertyNames': {'pattern': '^[a-z]{2}$'}}",
        "{'type': 'object', 'required': ['next'], 'properties': {'next': {'anyOf': [{'$ref': '#'}, {'const': 'end'}]}}}"
      })
  void coversGeneralSchemas(String schema) {
    String text = ExactJson.singleQuoted(schema).toString();

    assertThat(Schema.parse(text).isValid(Samples.parse(text).one())).isTrue();
  }
}
