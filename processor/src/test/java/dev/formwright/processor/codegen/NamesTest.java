package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class NamesTest {
  private static final String SCHEMA =
      """
      {'type': 'object', 'properties': {
        'price': {'$ref': '#/$defs/money'}, 'fees': {'type': 'array', 'items': {'$ref': '#/$defs/money'}},
        'ship_to': {'type': 'object', 'properties': {'kind': {'enum': ['a', 'b']}}}},
       'additionalProperties': {'$ref': '#/$defs/money'}, '$defs': {'money': {'type': 'string'}}}
      """;

  @TempDir Path directory;

  private static Map<String, String> names(String... properties) {
    String declared =
        Stream.of(properties)
            .map(name -> "'" + name + "': {'enum': ['x', 'y']}")
            .collect(Collectors.joining(","));
    return Build.of("{'type': 'object', 'properties': {" + declared + "}}").model().names();
  }

  @Test
  void silencesErrorProneWhereAConstantHasTheNameOfItsEnum() {
    assertThat(Build.of("{'properties': {'x': {'enum': ['x', 'y']}}}").sources())
        .anyMatch(source -> source.text().contains("VariableNameSameAsType"));
    assertThat(Build.of("{'properties': {'axis': {'enum': ['x', 'y']}}}").sources())
        .noneMatch(source -> source.text().contains("VariableNameSameAsType"));
  }

  @Test
  void makesLegalNames() {
    assertThat(
            names(
                    "class",
                    "hashCode",
                    "2nd",
                    "%",
                    "X-RATE-CAP",
                    "gr\u00f6\u00dfe",
                    "string",
                    "order",
                    "$id",
                    "id")
                .values())
        .contains(
            "class_",
            "hashCode_",
            "_2nd",
            "percent",
            "xRateCap",
            "XRateCap",
            "gr\u00f6\u00dfe",
            "StringType",
            "OrderType",
            "dollarId",
            "id");
  }

  @Test
  void namesConstantsFromValuesOrTitles() {
    Build build =
        Build.of(
            """
            {'oneOf': [{'const': 'in-use', 'title': 'Busy'}, {'const': '-1'}, {'const': 'B+'}, {'const': '<='}, {'const': ''},
                       {'const': 'One who does the work', 'title': 'Level 2'}]}
            """);
    assertThat(build.model().names().values())
        .containsExactlyInAnyOrder(
            "Order", "IN_USE", "MINUS_1", "B_PLUS", "LESS_EQUAL", "EMPTY", "LEVEL_2");
  }

  @Test
  void addingOrReorderingPropertiesRenamesNothing() {
    Map<String, String> before = names("timeZone", "time_zone", "b");
    assertThat(names("b", "a", "time-zone", "time_zone", "Timezone", "timeZone"))
        .containsAllEntriesOf(before);
  }

  @Test
  void aPinnedNameOutranksAPlainerSpelling() {
    Build later =
        Build.of(
            "{'type': 'object', 'properties': {'timeZone': {'enum': ['x', 'y']}, 'time_zone': {'enum': ['x', 'y']}}}");
    Map<String, String> before = names("time_zone");
    assertThat(TypeModel.of(later.units(), "acme", before, later.problems).names())
        .containsAllEntriesOf(before);
  }

  @Test
  void takesNamesAndClassesFromConfiguration() throws Exception {
    Build build =
        Build.of(SCHEMA)
            .set(
                "typeNames=#=Purchase",
                "typeNames=#/properties/ship_to=Address",
                "memberNames=#/properties/ship_to=address",
                "memberNames=#/properties/ship_to/properties/kind/enum/0=FIRST",
                "existingTypes=#/$defs/money=acme.Money")
            .source(
                "Money",
                """
                import com.fasterxml.jackson.databind.JsonNode;
                public record Money(long cents) {
                  public static Money fromJson(JsonNode json) { return new Money(Long.parseLong(json.asText())); }
                  public JsonNode toJson() { return new com.fasterxml.jackson.databind.node.TextNode("" + cents); }
                }
                """);
    assertThat(
            build.run(
                directory,
                """
                Purchase purchase = Purchase.builder().price(new Money(5)).fees(java.util.List.of(new Money(1)))
                    .additionalProperty("tip", new Money(2)).address(a -> a.kind(Purchase.Address.Kind.FIRST)).build();
                see(purchase.price().cents() + " " + purchase.toJsonString());
                refused(() -> Purchase.fromJson(json("{'fees':['free']}")));
                """))
        .containsExactly(
            "5 {'price':'5','fees':['1'],'ship_to':{'kind':'a'},'tip':'2'}", "[/fees/0 javaType]");
  }

  @Test
  void refusesOverridesThatCannotApply() {
    Build build =
        Build.of(SCHEMA)
            .set(
                "typeNames=#/properties/ship_too=Address",
                "typeNames=#/properties/ship_to=my_type",
                "memberNames=#/properties/fees=toJson",
                "existingTypes=#/$defs/money=Money");
    build.model();
    assertThat(
            build.problems.toList().stream()
                .map(Problem::toString)
                .collect(Collectors.joining("\n")))
        .contains(
            "[unmatched-override] The pointer \"/properties/ship_too\" in typeNames",
            "Did you mean \"/properties/ship_to\"?",
            "Did you mean \"MyType\"?",
            "\"toJson\" is taken",
            "\"Money\" is not the qualified name");
  }

  @Test
  void refusesFilesThatGiveOneName() {
    Build build = Build.of("{}").schema("ORDER.yaml", "{}").schema("order-validator.json", "{}");
    build.sources();
    assertThat(build.problems.toList())
        .filteredOn(Problem::isError)
        .extracting(problem -> problem.id() + " " + problem.location().file())
        .containsExactly("name-clash order-validator.json", "name-clash order.schema.json");
  }
}
