package dev.formwright.runtime.form;

import static dev.formwright.runtime.form.Fixtures.assertJson;
import static dev.formwright.runtime.form.Fixtures.form;
import static dev.formwright.runtime.form.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import org.junit.jupiter.api.Test;

class EditTest {
  @Test
  void dropsWhatEarlierDropsHideAndKeepsWhatTheyReveal() {
    Schema schema =
        form(
            """
            {'properties': {'a': {}, 'b': {}, 'c': {}, 'd': {}},
             'allOf': [{'if': {'required': ['a']}, 'else': {'properties': {'b': false}}},
                       {'if': {'required': ['b']}, 'then': {'properties': {'d': false}}, 'else': {'properties': {'c': false}}}]}
            """);
    JsonNode values = json("{'b': 1, 'c': 2, 'd': 3, 'undeclared': 4}");
    assertJson(schema.dropHiddenValues(values), "{'d': 3, 'undeclared': 4}");
    assertThat(values).hasSize(4);
  }

  @Test
  void dropsFieldsThatHideEachOtherAndLooksIntoItems() {
    Schema schema =
        form(
            """
            {'items': {'properties': {'a': {}, 'b': {}},
             'allOf': [{'if': {'required': ['a']}, 'then': {'properties': {'b': false}}},
                       {'if': {'required': ['b']}, 'then': {'properties': {'a': false}}}]}}
            """);
    assertJson(
        schema.dropHiddenValues(json("[{'a': 1, 'b': 2}, {'a': 1}, 7]")), "[{}, {'a': 1}, 7]");
  }

  @Test
  void fillsDefaultsThatOtherDefaultsBringAbout() {
    Schema schema =
        form(
            """
            {'required': ['due'], 'properties': {
               'remote': {'default': true}, 'desk': {'default': 'A1'}, 'stipend': {'default': 50},
               'due': {'properties': {'n': {'default': 1}}}, 'optional': {'properties': {'n': {'default': 1}}}},
             'if': {'properties': {'remote': {'const': true}}, 'required': ['remote']},
             'then': {'properties': {'desk': false}}, 'else': {'properties': {'stipend': false}}}
            """);
    assertJson(schema.fillDefaults(json("{}")), "{'remote': true, 'stipend': 50, 'due': {'n': 1}}");
    assertJson(
        schema.fillDefaults(json("{'remote': null, 'due': 3, 'optional': {}}")),
        "{'remote': null, 'desk': 'A1', 'due': 3, 'optional': {'n': 1}}");
    assertThat(
            schema
                .fillDefaults(
                    json("{'remote': null}"),
                    ValidationOptions.defaults().withTreatNullAsUndefined(true))
                .path("remote")
                .booleanValue())
        .isTrue();
  }

  @Test
  void fillsForcedValuesInTurnButTicksNoCheckbox() {
    Schema schema =
        form(
            """
            {'properties': {
               'pay': {'type': 'number'}, 'hours': {'const': 40, 'default': 40},
               'bonus': {'x-jsf-logic-computedAttrs': {'const': 'tenth'}},
               'total': {'x-jsf-logic-computedAttrs': {'const': 'sum', 'default': 'sum'}},
               'terms': {'const': 'yes', 'default': 'yes', 'x-jsf-presentation': {'inputType': 'checkbox'}}},
             'x-jsf-logic': {'computedValues': {
               'tenth': {'rule': {'/': [{'var': 'pay'}, 10]}}, 'sum': {'rule': {'+': [{'var': 'pay'}, {'var': 'bonus'}]}}}}}
            """);
    JsonNode filled = schema.fillForcedValues(json("{'pay': 500, 'bonus': 1}"));
    assertJson(filled, "{'pay': 500, 'hours': 40, 'bonus': 50, 'total': 550}");
    assertThat(schema.isValid(filled)).isTrue();
    assertThat(schema.fillForcedValues(json("{}")).has("total")).isFalse();
  }

  @Test
  void namesAValueThatNeverSettles() {
    Schema schema =
        form(
            """
            {'properties': {'n': {'x-jsf-logic-computedAttrs': {'const': 'next'}}},
             'x-jsf-logic': {'computedValues': {'next': {'rule': {'+': [{'var': 'n'}, 1]}}}}}
            """);
    assertThatThrownBy(() -> schema.fillForcedValues(json("{'n': 1}")))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("\"/n\" keeps changing");
  }

  @Test
  void settlesALongChainOfFieldsThatEachShowTheNext() {
    ObjectNode schema = (ObjectNode) json("{'properties': {'f0': {}}}");
    ObjectNode values = schema.objectNode();
    for (int i = 1; i < 250; i++) {
      schema.withObjectProperty("properties").putObject("f" + i);
      schema
          .withArrayProperty("allOf")
          .add(
              json(
                  "{'if': {'required': ['f%s']}, 'else': {'properties': {'f%s': false}}}"
                      .formatted(i - 1, i)));
      values.put("f" + i, true);
    }
    assertJson(form(schema.toString()).dropHiddenValues(values), "{}");
  }

  @Test
  void fillsTheDefaultOfAFieldWithinItselfOnce() {
    Schema schema =
        form("{'type': 'object', 'properties': {'next': {'$ref': '#', 'default': {}}}}");
    assertJson(schema.fillDefaults(json("{}")), "{'next': {}}");
  }
}
