package dev.formwright.runtime.form;

import static dev.formwright.runtime.form.Fixtures.assertJson;
import static dev.formwright.runtime.form.Fixtures.form;
import static dev.formwright.runtime.form.Fixtures.json;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.limit.LimitExceededException;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FormStateTest {
  private static final Schema LEAVE =
      form(
          """
          {'x-jsf-order': ['kind', 'days'], 'required': ['kind'],
           'properties': {
             'note': {'type': 'string', 'x-acme': {'width': 2}},
             'days': {'type': 'integer', 'title': 'Days', 'minimum': 1,
               'x-jsf-presentation': {'statement': {'severity': 'info', 'title': 'Plan ahead'}},
               'x-jsf-logic-computedAttrs': {'maximum': 'cap', 'description': 'Up to {{cap}}'}},
             'kind': {'type': 'string', 'oneOf': [{'const': 'paid', 'title': 'Paid'}, {'const': 'sick', 'title': 'Sick'}]},
             'balance': {'type': 'number'}},
           'allOf': [
             {'if': {'properties': {'kind': {'const': 'sick'}}, 'required': ['kind']},
              'then': {'required': ['note']}, 'else': {'properties': {'note': false}}},
             {'if': {'required': ['balance']},
              'then': {'properties': {'days': {'x-jsf-presentation': {'statement': {'title': 'Only wording'}}}}}}],
           'x-jsf-logic': {'computedValues': {'cap': {'rule': {'var': 'balance'}}}}}
          """);

  @Test
  void computesOneItemOfAListAndLeavesTheSchemaAsItWas() {
    Schema schema =
        form(
            """
            {'properties': {'balance': {'type': 'number'},
               'days': {'x-jsf-presentation': {'tips': [{'text': 'Ask'}, {'text': 'Plan', 'icon': 'i'}]},
                 'x-jsf-logic-computedAttrs': {'x-jsf-presentation': {'tips': {'1': {'text': 'cap'}}}}}},
             'x-jsf-logic': {'computedValues': {'cap': {'rule': {'var': 'balance'}}}}}
            """);

    assertJson(
        schema.formState(json("{'balance': 12}")).field("/days").attribute("tips"),
        "[{'text': 'Ask'}, {'text': 12, 'icon': 'i'}]");
    assertJson(
        schema.formState(json("{}")).field("/days").attribute("tips"),
        "[{'text': 'Ask'}, {'text': 'Plan', 'icon': 'i'}]");
  }

  @Test
  void ordersFieldsAndAppliesBranches() {
    FormState blank = LEAVE.formState(json("{}"));
    assertThat(blank.fields()).map(Field::name).containsExactly("kind", "days", "note", "balance");
    assertThat(blank.field("/note").isVisible()).isFalse();
    assertThat(blank.field("/days").maximum()).isNull();

    FormState sick = LEAVE.formState(json("{'kind': 'sick', 'balance': 12}"));
    assertThat(sick.field("/note").isRequired()).isTrue();
    assertJson(sick.field("/note").attribute("x-acme"), "{'width': 2}");
    assertThat(sick.field("/days").maximum()).isEqualByComparingTo("12");
    assertThat(sick.field("/days").description()).isEqualTo("Up to 12");
    assertJson(
        sick.field("/days").attribute("statement"),
        "{'severity': 'info', 'title': 'Only wording'}");
  }

  @Test
  void serializesUnderTheNamesThatFrontEndsUse() throws IOException {
    assertJson(
        json(new ObjectMapper().writeValueAsString(LEAVE.formState(json("{}")))).at("/fields/0"),
        """
        {'name': 'kind', 'pointer': '/kind', 'inputType': 'radio', 'jsonType': 'string', 'isVisible': true,
         'type': 'radio', 'required': true,
         'options': [{'value': 'paid', 'label': 'Paid'}, {'value': 'sick', 'label': 'Sick'}]}
        """);
  }

  @Test
  void isNotChangedThroughAnyTreeThatItWasGivenOrGaveOut() {
    ObjectNode values = (ObjectNode) json("{'kind': 'sick'}");
    FormState state = LEAVE.formState(values);
    JsonNode before = state.toJson().deepCopy();
    values.put("kind", "paid");
    ((ObjectNode) state.field("/days").attribute("statement")).removeAll();
    ((ObjectNode) state.toJson().at("/fields/1/statement")).removeAll();
    assertThat(state.toJson()).isEqualTo(before);
    assertJson(state.root().value(), "{'kind': 'sick'}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          {'type': 'string', 'format': 'date'}                  | date
          {'type': ['null', 'integer']}                         | number
          {'type': 'boolean'}                                   | checkbox
          {'enum': ['a']}                                       | radio
          {'properties': {'a': {}}}                             | fieldset
          {'type': 'array', 'items': {'enum': ['a']}}           | select
          {'type': 'array', 'items': {'properties': {'a': {}}}} | group-array
          {'anyOf': [{'type': 'null'}, {'type': 'number'}]}     | number
          {}                                                    | text
          """)
  void infersTheInputType(String schema, String expected) {
    assertThat(
            form("{'properties': {'x': " + schema + "}}")
                .formState(json("{}"))
                .field("/x")
                .inputType())
        .isEqualTo(expected);
  }

  @Test
  void resolvesEachItemAgainstItself() {
    FormState state =
        form("""
            {'properties': {'people': {'type': 'array', 'items': {
              'properties': {'age': {'type': 'integer'}, 'school': {'type': 'string'}},
              'if': {'properties': {'age': {'maximum': 17}}, 'required': ['age']},
              'else': {'properties': {'school': false}}}}}}
            """)
            .formState(json("{'people': [{'age': 9}, {'age': 40}]}"));
    assertThat(state.field("/people/0/school").isVisible()).isTrue();
    assertThat(state.field("/people/1/school").isVisible()).isFalse();
    assertThat(state.field("/people/-/school").isVisible()).isFalse();
    assertThat(state.find("/people/2")).isEmpty();
    assertThatThrownBy(() -> state.field("people")).hasMessageContaining("no field");
  }

  @Test
  void looksThroughReferencesAndPartsAndTakesTheTighterLimit() {
    FormState state =
        form("""
            {'$defs': {'pay': {'type': 'number', 'title': 'Pay', 'minimum': 10, 'maximum': 99}},
             'properties': {'base': {'$ref': '#/$defs/pay', 'title': 'Base'}},
             'allOf': [{'properties': {'base': {'minimum': 5, 'maximum': 50}, 'extra': {}}, 'required': ['base']}]}
            """)
            .formState(json("{}"));
    assertThat(state.fields()).map(Field::name).containsExactly("base", "extra");
    Field base = state.field("/base");
    assertThat(
            List.of(
                base.label(),
                base.minimum().intValue(),
                base.maximum().intValue(),
                base.isRequired()))
        .isEqualTo(List.of("Base", 10, 50, true));
  }

  @Test
  void narrowsOptionsAndKeepsThoseWithKeywordsOfTheirOwn() {
    Schema schema =
        form(
            """
            {'properties': {
               'plan': {'oneOf': [{'const': 'a', 'title': 'A'}, {'const': 'b', 'title': 'B'}, {'const': null}]},
               'seat': {'oneOf': [{'const': 1, 'title': 'One', 'x-rank': 7}, {'type': 'string'}]}},
             'if': {'required': ['seat']}, 'then': {'properties': {'plan': {'enum': ['b', 'c']}}}}
            """);
    assertThat(schema.formState(json("{}")).field("/plan").options())
        .map(FieldOption::label)
        .containsExactly("A", "B");
    FormState state = schema.formState(json("{'seat': 1}"));
    assertThat(state.field("/plan").options()).map(FieldOption::label).containsExactly("B");
    assertJson(state.field("/seat").options().get(0).attribute("x-rank"), "7");
  }

  @Test
  void unfoldsARecursiveSchemaOneLevelPastTheValues() {
    Schema tree =
        form(
            "{'properties': {'name': {}, 'boss': {'$ref': '#'}, 'team': {'items': {'$ref': '#'}}}}");
    FormState state = tree.formState(json("{'boss': {'boss': {}}}"));
    assertThat(state.find("/boss/boss/boss/name")).isPresent();
    assertThat(state.field("/boss/boss/boss/boss").fields()).isEmpty();
    assertThat(state.find("/team/-/name")).isPresent();

    ObjectNode endless = JsonNodeFactory.instance.objectNode();
    endless.set("boss", endless);
    assertThatThrownBy(() -> tree.formState(endless)).isInstanceOf(LimitExceededException.class);
  }

  @Test
  void readsStandardSchemasAndMaps() {
    FormState state =
        Schema.parse(
                """
                {"additionalProperties": {"properties": {"a": {}, "b": {"title": "Plain"}},
                  "if": {"required": ["a"]}, "then": {"required": ["b"], "properties": {"b": {"title": "Due"}}}}}
                """)
            .formState(json("{'x': {'a': 1}, 'y': 5}"));
    assertThat(state.field("/x/b").isRequired()).isTrue();
    assertThat(state.field("/x/b").label()).isEqualTo("Due");
    assertThat(state.fields()).map(Field::name).containsExactly("x", "y");
  }

  @Test
  void fingerprintFollowsContentAlone() {
    String original = form("{'minimum': 1, 'enum': [1, 2]}").fingerprint();
    assertThat(
            Schema.parse(
                    "other.json",
                    Map.of("other.json", "{\"enum\":[1,2.0],\n\"minimum\":1e0}"),
                    SchemaOptions.defaults())
                .fingerprint())
        .isEqualTo(original);
    assertThat(form("{'minimum': 1, 'enum': [2, 1]}").fingerprint()).isNotEqualTo(original);
    assertThat(withPart("true")).isNotEqualTo(withPart("false"));
  }

  @Test
  void jsonHasWhatARendererSwitchesOn() {
    JsonNode fields =
        form("""
      {'properties': {
         'agree': {'type': 'boolean', 'x-jsf-errorMessage': {'required': 'Tick it'}},
         'ack': {'type': 'string', 'const': 'yes', 'x-jsf-presentation': {'inputType': 'checkbox'}},
         'name': {'type': 'string'}}}
      """)
            .formState(json("{}"))
            .toJson()
            .get("fields");

    assertThat(fields.findValuesAsText("type")).containsExactly("checkbox", "checkbox", "text");
    assertThat(fields.findValues("checkboxValue")).containsExactly(json("true"), json("'yes'"));
    assertJson(fields.at("/0/errorMessage"), "{'required': 'Tick it'}");
  }

  @Test
  void showsABranchsWrittenLimitAndAListThatWouldLeaveNothing() {
    Schema schema =
        form(
            """
      {'properties': {'k': {}, 'pick': {'enum': ['a']}, 'n': {'x-jsf-logic-computedAttrs': {'minimum': {'rule': 5}}}},
       'if': {'required': ['k']}, 'then': {'properties': {'n': {'minimum': 9}, 'pick': {'enum': ['b']}}}}
      """);

    assertThat(schema.formState(json("{}")).field("/n").minimum()).isEqualByComparingTo("5");
    assertThat(schema.formState(json("{'k': 1}")).field("/n").minimum()).isEqualByComparingTo("9");
    assertThat(schema.formState(json("{'k': 1}")).field("/pick").options())
        .map(FieldOption::label)
        .containsExactly("b");
  }

  private static String withPart(String part) {
    return Schema.parse(
            "a.json",
            Map.of("a.json", "{\"$ref\": \"b.json\"}", "b.json", part),
            SchemaOptions.defaults())
        .fingerprint();
  }
}
