package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.BooleanNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.problem.RuleException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SchemaTest {
  private static final String SHOUTED =
      json(
          "{'properties': {'word': {'x-jsf-logic-validations': ['loud']}}, 'x-jsf-logic': {'validations': {'loud': {'rule': {'is_upper': {'var': 'word'}}}}}}");

  @Test
  void ordersViolationsAsFormsDo() {
    Schema schema =
        Schema.parse(
            json(
                "{'required': ['id'], 'additionalProperties': false, 'properties': {'n': {'minimum': 1}}, 'not': {}}"));

    assertThat(schema.validate(json("{'n': 0, 'x': 0}")).violations())
        .extracting(
            violation ->
                violation.keyword() + " " + violation.pointer() + " " + violation.schemaLocation())
        .containsExactly(
            "required /id #/required/0",
            "additionalProperties /x #/additionalProperties",
            "minimum /n #/properties/n/minimum",
            "not  #/not");
  }

  @Test
  void readsTextAsItIsGivenEvenWhereUtf8CouldNotHoldIt() {
    Schema schema = Schema.parse("{\"const\": \"" + (char) 0xD83D + "\"}");

    assertThat(schema.validate("\"\\ud83d\"").isValid()).isTrue();
    assertThat(schema.validate("\"?\"").isValid()).isFalse();
  }

  @Test
  void nestsFormErrorsLikeThePayload() {
    Schema schema =
        Schema.parse(
            json(
                "{'maxProperties': 0, 'properties': {'a/b': {'maxItems': 1, 'items': {'type': 'string'}}}}"));

    ValidationResult result = schema.validate(json("{'a/b': ['x', 1]}"));

    assertThat(result.formErrors())
        .hasToString(
            json(
                "{'a/b':[null,'The value must be a string'],'':'Must have at most 0 properties'}"));
    assertThat(result.violations()).extracting(Violation::pointer).contains("/a~1b/1");
  }

  @ParameterizedTest
  @ValueSource(strings = {"", "{", "{} {}", "{\"a\": 1, \"a\": 2}"})
  void takesAMalformedPayloadAsInvalid(String payload) {
    assertThat(Schema.parse("{}").validate(payload).violations())
        .extracting(Violation::keyword)
        .containsExactly("syntax");
  }

  @Test
  void keepsAnOperatorToTheOptionsThatSupplyIt() {
    Schema schema =
        Schema.parse(SHOUTED, SchemaOptions.defaults().withOperators(Set.of("is_upper")));
    ValidationOptions options =
        ValidationOptions.defaults()
            .withOperator(
                "is_upper",
                arguments -> BooleanNode.valueOf(arguments.get(0).asText().matches("[A-Z]+")));

    assertThat(schema.validate(json("{'word': 'HEY'}"), options).isValid()).isTrue();
    assertThat(schema.validate(json("{'word': 'hey'}"), options).isValid()).isFalse();
    assertThatThrownBy(() -> schema.validate(json("{'word': 'HEY'}")))
        .isInstanceOf(RuleException.class)
        .hasMessageContainingAll("is_upper", "loud");
  }

  @Test
  void followsReferencesToNeighboursAndMappedFolders(@TempDir Path folder) throws IOException {
    Path forms = Files.createDirectories(folder.resolve("my forms"));
    Path vendor = Files.createDirectories(folder.resolve("vendor"));
    Files.writeString(
        forms.resolve("order.json"),
        json(
            "{'$id': 'https://example.com/order', 'properties': {'a': {'$ref': 'short%20text.yaml'}, 'b': {'$ref': '../common.json#/$defs/n'}, 'c': {'$ref': 'urn:vendor:flag'}}}"));
    Files.writeString(forms.resolve("short text.yaml"), "maxLength: 1");
    Files.writeString(folder.resolve("common.json"), json("{'$defs': {'n': {'type': 'number'}}}"));
    Files.writeString(vendor.resolve("flag.json"), json("{'type': 'boolean'}"));

    Schema schema =
        Schema.load(
            forms.resolve("order.json"),
            SchemaOptions.defaults().withRefMapping("urn:vendor:", vendor));

    assertThat(schema.validate(json("{'a': 'xx', 'b': '', 'c': 1}")).violations())
        .extracting(Violation::schemaLocation)
        .containsExactly(
            "short text.yaml#/maxLength", "../common.json#/$defs/n/type", "urn:vendor:flag#/type");
  }

  @Test
  void takesNullWordingAsNone() {
    Schema schema =
        Schema.parse(
            json(
                "{'title': null, 'x-jsf-presentation': null, 'minimum': 1, 'x-jsf-errorMessage': {'minimum': null}}"));

    assertThat(schema.validate("0").violations())
        .extracting(Violation::message)
        .containsExactly("Must be greater or equal to 1");
  }

  @Test
  void findsAFileByItsId() {
    Map<String, String> files =
        Map.of(
            "a.json",
            json("{'$ref': 'https://example.com/b'}"),
            "other.json",
            json("{'$id': 'https://example.com/b', 'type': 'null'}"));

    assertThat(Schema.parse("a.json", files, SchemaOptions.defaults()).validate("1").violations())
        .extracting(Violation::schemaLocation)
        .containsExactly("other.json#/type");
  }

  @Test
  void keepsMappedReferencesInsideTheirFolder(@TempDir Path folder) throws IOException {
    Files.writeString(folder.resolve("outside.json"), "{}");
    SchemaOptions options =
        SchemaOptions.defaults()
            .withRefMapping(
                "https://example.com/", Files.createDirectories(folder.resolve("vendor")));

    assertThatThrownBy(
            () ->
                Schema.parse(json("{'$ref': 'https://example.com/%2e%2e/outside.json'}"), options))
        .hasMessageContaining("unresolved-ref");
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
