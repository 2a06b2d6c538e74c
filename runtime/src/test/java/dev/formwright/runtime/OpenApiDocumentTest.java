package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.config.PayloadDirection;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.problem.SchemaException;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class OpenApiDocumentTest {
  private static final String SHOP =
      """
  {'openapi': '3.0.3',
   'paths': {
    '/users/{id}': {'put': {
      'requestBody': {'$ref': '#/components/requestBodies/User'},
      'responses': {
        '200': {'content': {'application/json': {'schema': {'$ref': '#/components/schemas/User'}}}},
        '204': {},
        '4XX': {'content': {'application/problem+json': {'schema': {'type': 'string'}}}}}}},
    '/users/me': {'put': {'requestBody': {'content': {'application/json': {'schema': {'type': 'array'}}}}}}},
   'components': {
    'requestBodies': {'User': {'content': {'application/json': {'schema': {'$ref': '#/components/schemas/User'}}}}},
    'schemas': {
      'Broken': {'type': 'strng'},
      'User': {'allOf': [
        {'properties': {'id': {'readOnly': true}, 'secret': {'writeOnly': true}}},
        {'required': ['id', 'secret']}]}}}}
  """;

  @Test
  void theDirectionDecidesOnReadOnlyAndWriteOnly() {
    OpenApiDocument api = OpenApiDocument.parse(json(SHOP));
    assertThat(faults(api.component("User"), "{}")).isEmpty();
    assertThat(faults(api.request("PUT", "/users/7"), "{'id': 1}"))
        .containsExactlyInAnyOrder("/id readOnly", "/secret required");
    assertThat(faults(api.response("put", "/users/{id}", 200), "{'secret': 1}"))
        .containsExactlyInAnyOrder("/id required", "/secret writeOnly");
    ValidationOptions request =
        ValidationOptions.defaults()
            .withDirection(PayloadDirection.REQUEST)
            .withTreatNullAsUndefined(true);
    assertThat(api.component("User").validate("{}", request).isValid()).isFalse();
  }

  @Test
  void findsTheBodyOfACall() {
    OpenApiDocument api = OpenApiDocument.parse(json(SHOP));
    assertThat(faults(api.request("PUT", "/users/me?dry=1"), "[]")).isEmpty();
    assertThat(faults(api.response("PUT", "/users/7", 404), "{}")).containsExactly(" type");
    assertThatThrownBy(() -> api.response("PUT", "/users/7", 204))
        .hasMessageContaining("no JSON body for the status 204");
    assertThatThrownBy(() -> api.request("GET", "/users/7"))
        .hasMessageContaining("no operation GET /users/7");
    assertThatThrownBy(() -> api.component("Usr")).hasMessageContaining("Did you mean");
    assertThatThrownBy(() -> api.component("Broken"))
        .isInstanceOf(SchemaException.class)
        .hasMessageContaining("strng");
    assertThatThrownBy(() -> Schema.parse(json(SHOP))).hasMessageContaining("OpenAPI document");
  }

  @Test
  void casesMayExtendTheUnionThatListsThem() {
    Schema pet =
        component(
            """
    'A': {'oneOf': [{'$ref': '#/components/schemas/Cat'}, {'$ref': '#/components/schemas/Dog'}],
          'nullable': true, 'properties': {'kind': {'type': 'string'}}, 'discriminator': {'propertyName': 'kind'}},
    'Cat': {'allOf': [{'$ref': '#/components/schemas/A'}, {'required': ['lives']}]},
    'Dog': {'allOf': [{'$ref': '#/components/schemas/A'}, {'required': ['bark']}]}
    """);
    assertThat(
            accepted(
                pet,
                "null",
                "{'kind': 'Cat', 'lives': 9, 'bark': 1}",
                "{'kind': 'Dog', 'lives': 9}",
                "{'lives': 9}",
                "{'lives': 9, 'bark': 1}"))
        .containsExactly(true, true, false, true, false);
  }

  @Test
  void ofCasesWithOneTagAnyMayHold() {
    Schema union =
        component(
            """
    'A': {'discriminator': {'propertyName': 't'}, 'oneOf': [
      {'properties': {'t': {'const': 1}}, 'required': ['a']},
      {'properties': {'t': {'enum': [1, 2]}}, 'required': ['b']}]}
    """);
    assertThat(
            accepted(
                union,
                "{'t': 1, 'a': 0, 'b': 0}",
                "{'t': 2, 'a': 0}",
                "{'a': 0}",
                "{'a': 0, 'b': 0}"))
        .containsExactly(true, false, true, false);
  }

  @Test
  void readsOtherVersionsSpellingsAndWarnsOnceOfEach() {
    Schema tree =
        component(
            """
    'A': {'properties': {
      'low': {'minimum': 0, 'exclusiveMinimum': true, 'required': true},
      'high': {'maximum': 9, 'exclusiveMaximum': true, 'required': false},
      'count': {'title': 7, 'enum': null, 'type': 'integer', 'format': 'int32'},
      'next': {'$recursiveRef': '#'}}}
    """);
    assertThat(faults(tree, "{'low': 0, 'high': 9, 'count': 2147483648, 'next': {}}"))
        .containsExactlyInAnyOrder(
            "/low exclusiveMinimum",
            "/high exclusiveMaximum",
            "/count maximum",
            "/next/low required");
    assertThat(faults(tree, "42")).containsExactly(" type");
    assertThat(tree.warnings())
        .hasSize(3)
        .allMatch(each -> each.id().equals("other-version-spelling"));
  }

  @Test
  void aPlainSchemaNeedsTheOption() {
    String text = json("{'type': 'string', 'nullable': true}");
    assertThat(accepted(Schema.parse(text), "null")).containsExactly(false);
    assertThat(Schema.parse(text).warnings().get(0).hint()).contains("openApiKeywords");
    assertThat(
            accepted(
                Schema.parse(text, SchemaOptions.defaults().withOpenApiKeywords(true)), "null"))
        .containsExactly(true);
  }

  private static Schema component(String schemas) {
    return OpenApiDocument.parse(
            json("{'openapi': '3.1.0', 'components': {'schemas': {" + schemas + "}}}"))
        .component("A");
  }

  private static List<Boolean> accepted(Validator validator, String... payloads) {
    return Stream.of(payloads).map(each -> faults(validator, each).isEmpty()).toList();
  }

  private static List<String> faults(Validator validator, String payload) {
    return validator.validate(json(payload)).violations().stream()
        .map(each -> each.pointer() + " " + each.keyword())
        .toList();
  }

  private static String json(String singleQuoted) {
    return singleQuoted.replace('\'', '"');
  }
}
