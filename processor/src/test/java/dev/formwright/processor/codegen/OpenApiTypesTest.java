package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.codegen.source.SourceFile;
import dev.formwright.processor.pipeline.Pipeline;
import dev.formwright.processor.pipeline.SchemaTexts;
import dev.formwright.processor.pipeline.TypedSchemas;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OpenApiTypesTest {
  private static final String ZOO =
      """
  {'openapi': '3.0.3',
   'paths': {
    '/pets': {
      'post': {'operationId': 'add-pet', 'tags': ['pets'],
        'requestBody': {'content': {'application/json': {'schema': {'required': ['pet'],
          'properties': {'pet': {'$ref': '#/components/schemas/Pet'}}}}}},
        'responses': {
          '201': {'content': {'application/json': {'schema': {'type': 'array', 'items': {'$ref': '#/components/schemas/Cat'}}}}},
          '404': {'$ref': '#/components/responses/Missing'}},
        'callbacks': {'fed': {'{$url}': {'post': {'requestBody': {'content': {'application/json': {'schema':
          {'properties': {'grams': {'type': 'number'}}}}}}}}}}}},
    '/cages/{id}': {'get': {'responses': {'200': {'content': {'application/json': {'schema': {'$ref': '#/components/schemas/cage'}}}}}}}},
   'components': {
    'responses': {'Missing': {'content': {'application/json': {'schema': {'properties': {'why': {'type': 'string'}}}}}}},
    'schemas': {
      'Pet': {'required': ['kind', 'name'], 'properties': {'kind': {'type': 'string'}, 'name': {'type': 'string'}},
        'discriminator': {'propertyName': 'kind', 'mapping': {'cat': 'Cat', 'dog': '#/components/schemas/Dog'}}},
      'Cat': {'allOf': [{'$ref': '#/components/schemas/Pet'},
        {'required': ['lives'], 'properties': {'lives': {'type': 'integer', 'format': 'int32'}}}]},
      'Dog': {'deprecated': true, 'allOf': [{'$ref': '#/components/schemas/Pet'}]},
      'Labels': {'type': 'object', 'additionalProperties': {'type': 'string'}},
      'Size': {'type': 'integer', 'enum': [1, 2], 'x-enum-varnames': ['SMALL', 'LARGE']},
      'cage': {'required': ['id'], 'properties': {
        'id': {'type': 'string', 'readOnly': true},
        'size': {'$ref': '#/components/schemas/Size', 'nullable': true},
        'labels': {'$ref': '#/components/schemas/Labels'}}},
      'CageValidator': {'properties': {'name': {'type': 'string'}}}}}}
  """;

  @TempDir Path directory;

  @Test
  void componentsAndBodiesAreTopLevelTypes() throws Exception {
    List<String> seen =
        new Build()
            .schema("zoo.json", ZOO)
            .set("typeNames=zoo.json#/components/schemas/Labels=Tags")
            .run(
                directory,
                """
    acme.zoo.Cat cat = acme.zoo.Cat.builder().name("Tom").lives(9).build();
    int lives = cat.lives();
    acme.zoo.Pet pet = acme.zoo.AddPetRequest.builder().pet(cat).build().pet();
    see(pet.kind() + " " + pet.name() + " " + pet.equals(cat) + " " + lives);
    see(acme.zoo.Pet.fromJson(json("{'kind': 'dog', 'name': 'Rex'}")) instanceof acme.zoo.Dog);
    refused(() -> acme.zoo.Pet.fromJson(json("{'kind': 'cat', 'name': 'Tom'}")));
    see(acme.zoo.AddPetResponse.fromJson("[" + cat.toJsonString() + "]").value().get(0).lives());
    see(acme.zoo.Tags.fromJson(json("{'a': 'b'}")).value());
    see(acme.zoo.Cage.fromJson(json("{'size': 2}")).size().orNull().equals(acme.zoo.Size.LARGE));
    refused(() -> acme.zoo.Cage.builder().id("7").build(dev.formwright.runtime.ValidationOptions.defaults()
        .withDirection(dev.formwright.runtime.config.PayloadDirection.REQUEST)));
    """
                    .replace("Cage", "CageType"));
    assertThat(seen)
        .containsExactly(
            "cat Tom true 9", "true", "[ anyOf]", "9", "{a=b}", "true", "[/id readOnly]");
  }

  @Test
  void operationsSelectByIdTagOrPath() {
    List<String> ofPets =
        List.of(
            "AddPetFedRequest",
            "AddPetRequest",
            "AddPetResponse",
            "Cat",
            "Dog",
            "MissingResponse",
            "Pet");
    assertThat(topLevel(new Build().schema("zoo.json", ZOO).set("operations=add-pet")))
        .isEqualTo(ofPets);
    assertThat(topLevel(new Build().schema("zoo.json", ZOO).set("operations=pets")))
        .isEqualTo(ofPets);
    assertThat(topLevel(new Build().schema("zoo.json", ZOO).set("operations=/cages/*")))
        .containsExactly("Cage", "Size");
    assertThat(
            problems(
                new Build().schema("zoo.json", ZOO).set("operations=add-pets", "operations=pets")))
        .containsExactly("ERROR unmatched-override");
  }

  @Test
  void aBrokenSchemaOnlyFailsWhereAnOperationReachesIt() {
    String unreached = ZOO.replace("'CageValidator': {", "'CageValidator': {'minLength': -1, ");
    String reached = ZOO.replace("schemas/Labels'", "schemas/Lables'");
    assertThat(problems(new Build().schema("zoo.json", unreached)))
        .containsExactly("WARNING invalid-keyword");
    assertThat(problems(new Build().schema("zoo.json", reached)))
        .containsExactly("ERROR unresolved-ref");
    assertThat(problems(new Build().schema("zoo.json", reached).set("operations=pets"))).isEmpty();
    assertThat(
            problems(new Build().schema("zoo.json", reached).set("allowedProblems=unresolved-ref")))
        .containsExactly("INFO untyped", "WARNING unresolved-ref");
  }

  @Test
  void aDocumentMayBeInSeveralFiles() throws Exception {
    Build build =
        new Build()
            .exactly(
                "shop.yaml",
                """
    openapi: 3.0.0
    paths:
      /orders: {$ref: 'paths/orders.yaml'}
    components:
      schemas:
        Purchase: {$ref: 'order.yaml'}
    """)
            .exactly(
                "paths/orders.yaml",
                """
    get:
      responses:
        200: {content: {application/json: {schema: {$ref: '../order.yaml'}}}}
    """)
            .exactly(
                "order.yaml",
                """
    properties:
      total: {$ref: 'common.yaml#/Money'}
    """)
            .exactly(
                "common.yaml",
                """
    Money:
      properties:
        cents: {type: integer, minimum: 0, exclusiveMinimum: true}
    """);
    assertThat(topLevel(build)).containsExactly("Money", "Purchase");
    assertThat(
            build.run(
                directory,
                """
    acme.shop.Money money = acme.shop.Money.builder().cents(1).build();
    see(acme.shop.Purchase.builder().total(money).build().toJsonString());
    refused(() -> acme.shop.Money.builder().cents(0).build());
    """))
        .containsExactly("{'total':{'cents':1}}", "[/cents exclusiveMinimum]");
  }

  @Test
  void aComponentWithFormKeywordsIsAForm() throws Exception {
    Build build =
        new Build()
            .schema(
                "hr.json",
                """
    {'swagger': '2.0', 'definitions': {
      'Note': {'discriminator': 'kind', 'properties': {'kind': {'type': 'string'}}},
      'Memo': {'allOf': [{'$ref': '#/definitions/Note'}]},
      'Job': {'x-jsf-order': ['remote', 'desk'],
        'properties': {'remote': {'type': 'boolean'}, 'desk': {'type': 'string'}},
        'if': {'properties': {'remote': {'const': true}}}, 'then': {'properties': {'desk': false}}}}}
    """);
    assertThat(
            build.run(
                directory,
                """
    see(acme.hr.Job.builder().remote(true).desk("7").withoutHiddenValues().build().toJsonString());
    see(acme.hr.Note.fromJson("{}").getClass().getSimpleName());
    see(acme.hr.Note.fromJson(json("{'kind': 'Memo'}")).getClass().getSimpleName());
    """))
        .containsExactly("{'remote':true}", "Plain", "Memo");
    assertThat(
            build.sources().stream()
                .map(SourceFile::simpleName)
                .filter(name -> name.endsWith("Form")))
        .containsExactly("JobForm");
  }

  @Test
  void definitionsThatNothingRefersToGetTypes() throws Exception {
    String definitions =
        "'$defs': {'Id': {'type': 'string'}, 'Money': {'type': 'object', 'properties': {'cents': {'type': 'integer', 'minimum': 1}}}}";
    Build build =
        new Build()
            .schema("common.json", "{" + definitions + "}")
            .schema("order.json", "{'type': 'object', " + definitions + "}");
    assertThat(build.model().names().values()).containsOnlyOnce("Money");
    assertThat(
            build
                .set("allDefinitions=true")
                .run(
                    directory,
                    """
    see(Common.Money.fromJson(json("{'cents': 5}")).cents());
    refused(() -> Order.Money.fromJson(json("{'cents': 0}")));
    """))
        .containsExactly("5", "[/cents minimum]");
  }

  @Test
  void namesThatGeneratedCodeUsesItselfCompile() throws Exception {
    StringJoiner schemas = new StringJoiner(", ");
    StringJoiner cases = new StringJoiner(", ");
    for (String name :
        List.of(
            "List",
            "Object",
            "String",
            "Integer",
            "Builder",
            "Record",
            "Payload",
            "PayloadType",
            "Schema",
            "Context",
            "Override",
            "Unrecognized",
            "Known",
            "Event",
            "Decoder")) {
      schemas.add(
          """
     '%s': {'required': ['kind'], 'properties': {'kind': {'type': 'string'}, 'any': {'$ref': '#/components/schemas/Any'},
       'integer': {'enum': ['a']}, 'counts': {'type': 'array', 'items': {'type': 'integer', 'format': 'int32'}},
       'holder': {'properties': {'x': {'type': 'string'}}}}}
     """
              .formatted(name));
      cases.add("{'$ref': '#/components/schemas/" + name + "'}");
    }
    Build build =
        new Build()
            .schema(
                "api.json",
                """
   {'openapi': '3.1.0', 'components': {'schemas': {%s,
     'Sort': {'enum': ['type', 'value', 'known']},
     'Any': {'oneOf': [%s], 'discriminator': {'propertyName': 'kind'}},
     'Holder': {'properties': {'event': {'oneOf': [{'$ref': '#/components/schemas/Holder'}, {'$ref': '#/components/schemas/Event'},
       {'$ref': '#/components/schemas/Any'}, {'$ref': '#/components/schemas/Sort'}]}}}}}}
   """
                    .formatted(schemas, cases));
    assertThat(build.compile(directory)).isEmpty();
  }

  @Test
  void aDocumentHasAPageForEachType() {
    TypedSchemas typed =
        Pipeline.type(
            new SchemaTexts(Map.of("zoo.json", Build.json(ZOO)))
                .request(List.of("operations=/cages/*")),
            step -> {});
    Map<String, String> pages = Pipeline.describe(typed);
    assertThat(pages).containsOnlyKeys("zoo/Cage", "zoo/Size");
    assertThat(pages.get("zoo/Cage")).contains("Presence<Size> size");
  }

  @Test
  void casesAreToldByACodeAndNotByItsMessage() {
    Build build =
        new Build()
            .schema(
                "api.json",
                """
   {'openapi': '3.0.3', 'components': {'schemas': {'Fault': {'anyOf': [
     {'properties': {'issue': {'enum': ['EXPIRED']}, 'description': {'enum': ['The card is too old.']}}},
     {'properties': {'issue': {'enum': ['DECLINED']}, 'description': {'enum': ['The bank has said no.']}}}]}}}}
   """);
    assertThat(build.model().names().values()).contains("Expired", "Declined");
  }

  @Test
  void aDefinitionThatNothingRefersToTakesNoOtherTypesName() {
    Build build =
        Build.of(
                "{'type': 'object', 'properties': {'state': {'enum': ['a']}}, '$defs': {'State': {'enum': ['b']}}}")
            .set("allDefinitions=true");
    assertThat(build.model().names())
        .containsEntry("order.schema.json#/properties/state", "State")
        .containsEntry("order.schema.json#/$defs/State", "StateType");
  }

  private static List<String> topLevel(Build build) {
    return build.model().topLevel().stream()
        .map(type -> type.name().simpleName())
        .sorted()
        .toList();
  }

  private static List<String> problems(Build build) {
    build.sources();
    return build.problems.toList().stream().map(each -> each.severity() + " " + each.id()).toList();
  }
}
