package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SchemaRegistryConfig;
import com.networknt.schema.SpecificationVersion;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.json.Pointers;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** Field maps through both engines, the records and, once exported, another validator. */
class FieldMapCasesTest {

  private static final SchemaRegistry PEER =
      SchemaRegistry.withDefaultDialect(
          SpecificationVersion.DRAFT_2020_12,
          builder ->
              builder.schemaRegistryConfig(
                  SchemaRegistryConfig.builder().formatAssertionsEnabled(true).build()));

  @TestFactory
  Stream<DynamicTest> segmentActions() {
    return check(Corpus.resolve("segment.cases.json"));
  }

  @TestFactory
  Stream<DynamicTest> ownFieldMaps() {
    return check(CaseGroup.OWN_CASES.resolve("fields.cases.json"));
  }

  private static Stream<DynamicTest> check(Path file) {
    List<CaseGroup> groups =
        CaseGroup.read(file, SchemaOptions.defaults(), ValidationOptions.defaults());
    return Engines.build(groups.stream().map(FieldMapCasesTest::asFieldMap).toList()).stream()
        .map(
            engines ->
                dynamicTest(
                    engines.group().description(),
                    () -> {
                      Conformance.check(engines);
                      assertThat(engines.problems())
                          .allMatch(problem -> problem.id().equals("unknown-field"));
                      checkMissingFields(engines);
                      checkExport(engines);
                    }));
  }

  private static CaseGroup asFieldMap(CaseGroup group) {
    return new CaseGroup(
        group.description(),
        "subject.fields.json",
        group.schema(),
        group.options(),
        group.validation(),
        group.tests().stream().map(FieldMapCasesTest::withKeywordsApart).toList(),
        true);
  }

  /** The corpus lists {@code path:keyword} under the name that other cases use for messages. */
  private static JsonNode withKeywordsApart(JsonNode test) {
    ObjectNode copy = test.deepCopy();
    return test.path("errors").isArray() ? copy.set("keywords", copy.remove("errors")) : test;
  }

  private static void checkMissingFields(Engines engines) {
    Schema schema = engines.evaluated();
    for (JsonNode test : engines.group().tests()) {
      List<String> expected = new ArrayList<>();
      test.path("missing").forEach(path -> expected.add(path.asText() + ":required"));
      test.path("keywords").forEach(failure -> expected.add(failure.asText()));
      assertThat(schema.validate(test.get("data")).violations())
          .as("%s", test)
          .filteredOn(violation -> test.has("keywords") || violation.keyword().equals("required"))
          .map(
              violation ->
                  String.join(".", Pointers.split(violation.pointer())) + ":" + violation.keyword())
          .containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  private static void checkExport(Engines engines) {
    JsonNode exported = engines.evaluated().toJsonSchema();
    var metaschema =
        PEER.getSchema(com.networknt.schema.SchemaLocation.of(exported.get("$schema").asText()));
    assertThat(metaschema.validate(exported)).isEmpty();
    var peer = PEER.getSchema(exported.toString(), InputFormat.JSON);
    Schema reloaded = Schema.parse(exported.toString());
    for (JsonNode test : engines.group().tests()) {
      boolean valid = test.get("valid").asBoolean();
      assertThat(peer.validate(test.get("data")).isEmpty()).as("%s", test).isEqualTo(valid);
      assertThat(reloaded.isValid(test.get("data"))).as("%s", test).isEqualTo(valid);
    }
  }
}
