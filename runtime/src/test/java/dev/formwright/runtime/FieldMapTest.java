package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.Field;
import dev.formwright.runtime.form.FieldOption;
import dev.formwright.runtime.form.FormState;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FieldMapTest {
  private static final String CONTACT =
      """
      fields:
        via: {type: string, label: Send by, placeholder: mail, choices: [{label: null, value: post}, van]}
        note:
          type: text
          default: {"@path": $.note}
          depends_on:
            match: any
            conditions:
              - {fieldKey: via, operator: is, value: post}
              - {fieldKey: via, operator: is, value: van}
        to:
          type: object
          depends_on: {conditions: [{fieldKey: via, operator: is_not}]}
          properties:
            city:
              type: string
              default: Erbil
              required: {conditions: [{fieldKey: via, operator: is, value: post}]}
        id:
          type: string
          required: true
          depends_on: {conditions: [{fieldKey: via, operator: is, value: van}]}
      """;

  private static Schema load(String yaml) {
    return Schema.parse("a.fields.yaml", Map.of("a.fields.yaml", yaml), SchemaOptions.defaults());
  }

  private static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }

  @Test
  void violationPointsAtTheConditionInTheFieldMap() {
    assertThat(load(CONTACT).validate(json("{'via':'post','id':'1'}")).violations())
        .extracting(Violation::pointer, Violation::message, Violation::schemaLocation)
        .containsExactly(
            tuple(
                "/to/city",
                "Required when via is \"post\"",
                "#/fields/to/properties/city/required"));
  }

  @Test
  void dependsOnHidesAFieldAndItsChildren() {
    Schema schema = load(CONTACT);
    FormState blank = schema.formState(json("{}"));
    assertThat(blank.fields())
        .extracting(Field::isVisible)
        .containsExactly(true, false, false, false);
    assertThat(blank.field("/to/city").isVisible()).isFalse();
    assertThat(blank.field("/id").isRequired()).isTrue();

    FormState byPost = schema.formState(json("{'via':'post'}"));
    assertThat(byPost.fields())
        .extracting(Field::isVisible)
        .containsExactly(true, true, true, false);
    assertThat(byPost.field("/to/city").isRequired()).isTrue();
    assertThat(schema.formState(json("{'via':'van'}")).field("/to/city").isRequired()).isFalse();
  }

  @Test
  void droppingHiddenValuesKeepsRequiredOnes() {
    assertThat(load(CONTACT).dropHiddenValues(json("{'note':'x','id':'1'}")))
        .isEqualTo(json("{'id':'1'}"));
  }

  @Test
  void otherKeysAndMappingsArePresentation() {
    FormState state = load(CONTACT).formState(json("{}"));
    assertThat(state.field("/via").label()).isEqualTo("Send by");
    assertThat(state.field("/via").attribute("placeholder").asText()).isEqualTo("mail");
    assertThat(state.field("/via").options())
        .map(FieldOption::label)
        .containsExactly("post", "van");
    assertThat(state.field("/note").inputType()).isEqualTo("textarea");
    assertThat(state.field("/note").defaultValue().isMissingNode()).isTrue();
    assertThat(state.field("/note").attribute("mapping")).isEqualTo(json("{'@path':'$.note'}"));
    assertThat(state.field("/to/city").defaultValue().asText()).isEqualTo("Erbil");
    assertThat(state.toJson().toString()).doesNotContain("x-formwright");
  }

  @Test
  void loadsFromTextPathAndReference(@TempDir Path folder) throws IOException {
    String map =
        "{\"fields\": {\"tags\": {\"type\": \"string\", \"multiple\": true, \"required\": true}}}";
    Path file = Files.writeString(folder.resolve("tags.fields.json"), map);
    Path referrer =
        Files.writeString(folder.resolve("outer.json"), "{\"$ref\": \"tags.fields.json\"}");
    // As a form, the empty list would not satisfy "required".
    SchemaOptions asForm = SchemaOptions.defaults().withDialect(Dialect.FORM);
    for (Schema schema :
        List.of(
            Schema.parse(map),
            Schema.load(file),
            Schema.load(file, asForm),
            Schema.load(referrer))) {
      assertThat(schema.isValid(json("{'tags':[]}"))).isTrue();
      assertThat(schema.isValid(json("{}"))).isFalse();
    }
  }

  @Test
  void reportsEveryMistakeAtItsLine() {
    String broken =
        """
        fields:
          a:
            type: strng
          b: {label: B}
          c:
            type: string
            multiple: "yes"
            minimum: -1
            choices: [{label: A}]
            required:
              match: some
              conditions:
                - fieldKey: a
                  operator: equals
          d: {type: string, required: "true"}
        """;
    assertThatThrownBy(() -> load(broken))
        .isInstanceOfSatisfying(
            SchemaException.class,
            thrown -> {
              assertThat(thrown.problems())
                  .allMatch(Problem::isError)
                  .extracting(problem -> problem.location().line())
                  .containsExactly(3, 4, 7, 8, 9, 11, 14, 15);
              assertThat(thrown.problems().get(0).hint()).contains("\"string\"");
            });
    assertThatThrownBy(() -> load("a: {type: string}")).hasMessageContaining("invalid-field");
  }

  @Test
  void warnsOfKeysThatDoNothing() {
    Schema schema =
        load(
            """
            fields:
              email: {type: string, requried: true}
              list: {type: object, multiple: true, properties: {id: {type: string}}}
              a: {type: string, required: {conditions: [{fieldKey: emial, operator: is_not}]}}
              b: {type: string, depends_on: {conditions: [{fieldKey: list.id, operator: is}]}}
              c: {type: string, depends_on: {conditions: [{type: syncMode, operator: is, value: add}]}}
            """);
    assertThat(schema.warnings())
        .extracting(Problem::id, problem -> problem.location().line(), Problem::hint)
        .containsExactly(
            tuple("unknown-keyword", 2, "Did you mean \"required\"?"),
            tuple("unknown-field", 4, "Did you mean \"email\"?"),
            tuple("unknown-field", 5, null),
            tuple("unknown-field", 6, null));
    assertThat(schema.formState(json("{}")).field("/c").isVisible()).isTrue();
  }
}
