package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.PropertyResourceBundle;
import java.util.ResourceBundle;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ErrorBodyTest {
  private static final Schema SCHEMA =
      Schema.parse(
          json(
              """
      {'type': 'object', 'minProperties': 9, 'required': ['salary'], 'properties': {
        'code': {'minLength': 3, 'format': 'email'}, 'message': {'type': 'string'},
        'address': {'minProperties': 1, 'required': ['city']},
        'files': {'maxItems': 1, 'items': {'required': ['name']}},
        'tags': {'items': {'type': 'string'}}}}
      """));
  private static final ValidationResult OURS =
      SCHEMA.validate(
          json(
              "{'code': 'x', 'message': 1, 'address': {}, 'files': [{'name': 'a'}, {}], 'tags': ['a', 1]}"));

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }

  private static JsonNode tree(String singleQuoted) {
    return Payloads.parse(json(singleQuoted), ValidationOptions.defaults());
  }

  private static List<String> lines(ValidationResult result) {
    return result.violations().stream().map(Violation::toString).toList();
  }

  @Test
  void writesEveryMessageAtItsPlace() {
    assertThat(OURS.errorBody())
        .isEqualTo(
            tree(
                """
        {'errors': {
          '': ['Must have at least 9 properties'],
          'salary': ['Required field'],
          'code': ['Please insert at least 3 characters', 'Please enter a valid email address'],
          'message': ['The value must be a string'],
          'address': {'': ['Must have at least 1 properties'], 'city': ['Required field']},
          'files': [{}, {'name': ['Required field']}, 'Must have at most 1 item'],
          'tags': [{}, ['The value must be a string']]}}
        """));
  }

  @Test
  void readsWhatItWrites() {
    ValidationResult read =
        ValidationResult.fromErrorBody(
            OURS.errorBody().toString().getBytes(StandardCharsets.UTF_8));
    assertThat(lines(read)).containsExactlyInAnyOrderElementsOf(lines(OURS));
    assertThat(read.formErrors()).isEqualTo(OURS.formErrors());
    assertThat(read.errorBody()).isEqualTo(OURS.errorBody());
  }

  @Test
  void errorsIsAlwaysAnObjectAndLosesNoMessage() {
    assertThat(Schema.parse("{}").validate("1").errorBody()).isEqualTo(tree("{'errors': {}}"));
    assertThat(Schema.parse(json("{'items': {'type': 'null'}}")).validate("[null, 1]").errorBody())
        .isEqualTo(tree("{'errors': {'1': ['The value must be null']}}"));
    assertThat(
            Schema.parse(json("{'minProperties': 2, 'required': ['']}"))
                .validate("{}")
                .errorBody()
                .at("/errors/"))
        .hasSize(2);
  }

  @Test
  void writesTranslatedMessages() throws IOException {
    ResourceBundle french =
        new PropertyResourceBundle(new StringReader("formwright.required=Requis"));
    assertThat(OURS.errorBody(french).at("/errors/salary/0").asText()).isEqualTo("Requis");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      {'errors': {'a': ['x', 'y'], 'b': {'c/d': ['z']}}}                | [/a: x, /a: y, /b/c~1d: z]
      {'message': 'Validation failed', 'errors': {'a': 'x'}}            | [/a: x]
      {'errors': {'a': [null, {}, {'b': ['x']}]}}                       | [/a/2/b: x]
      {'errors': {'a': {'99999999999': ['x']}}}                         | [/a/99999999999: x]
      {'errors': {'a': {'': [{'b': ['x']}], 'c': ['y']}}}               | [/a/0/b: x, /a/c: y]
      {'errors': {'a': [5], 'b': ['']}}                                 | [/a: The value is not valid, /b: The value is not valid]
      {'errors': ['x']}                                                 | [x]
      {'message': 'x', 'errors': {}}                                    | [x]
      {'message': {'code': 'c', 'param': 'a', 'message': 'x'}}          | [/a: x]
      {'message': [{'code': 'c', 'action': 'invite', 'message': 'x'}]}  | [x]
      """)
  void readsTheShapesOfARefusal(String body, String expected) {
    ValidationResult result = ValidationResult.fromErrorBody(json(body));
    assertThat(result).hasToString(expected);
    assertThat(result.violations()).extracting(Violation::keyword).containsOnly("validationApi");
    assertThat(result.formErrors()).isNotEmpty();
    assertThat(lines(ValidationResult.fromErrorBody(result.errorBody()))).isEqualTo(lines(result));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "<html>",
        "null",
        "[]",
        "{}",
        "{'errors': {}}",
        "{'errors': {'a': []}}",
        "{'data': {'id': 1}}",
        "{'errors': {"
      })
  void otherBodiesAreNeverValid(String body) {
    assertThat(ValidationResult.fromErrorBody(json(body)).violations())
        .singleElement()
        .satisfies(
            only -> {
              assertThat(only.keyword()).isEqualTo("syntax");
              assertThat(only.message()).startsWith("The error body cannot be read.");
            });
  }

  @Test
  void endlessTreeStopsAtTheNestingLimit() {
    ObjectNode body = JsonNodeFactory.instance.objectNode();
    body.set("errors", body);
    assertThat(ValidationResult.fromErrorBody(body).violations())
        .extracting(Violation::keyword)
        .containsExactly("limit");
  }
}
