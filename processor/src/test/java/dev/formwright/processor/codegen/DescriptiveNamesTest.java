package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.processor.drift.lock.Api;
import dev.formwright.processor.drift.lock.ApiReader;
import dev.formwright.processor.drift.lock.PinnedTypes;
import dev.formwright.processor.typemodel.TypeBody;
import dev.formwright.processor.typemodel.TypeModel;
import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DescriptiveNamesTest {
  private static final String ON = "descriptiveNames=true";
  private static final String TWINS =
      """
      {'type': 'object', 'properties': {
        'billing': %1$s, 'trip': {'type': 'object', 'properties': {'stops': {'type': 'array', 'items': %1$s}}},
        'home': %2$s, 'read': %3$s, 'write': %3$s}}
      """
          .formatted(
              address(4),
              address(5),
              "{'title': 'Scopes', 'type': 'array', 'items': {'enum': ['own', 'all']}}");

  @TempDir Path directory;

  private static String address(int shortestZip) {
    return """
        {'title': 'Address', 'type': 'object', 'properties': {
          'zip': {'type': 'string', 'minLength': %s}, 'kind': {'enum': ['flat', 'house']}}}
        """
        .formatted(shortestZip);
  }

  private static List<String> types(TypeModel model) {
    return model.declarations().stream()
        .map(type -> type.name().canonicalName().replace("acme.Order.", ""))
        .toList();
  }

  private static List<String> constants(Build build) {
    return build.model().declarations().stream()
        .flatMap(
            type ->
                type.body() instanceof TypeBody.Options options
                    ? options.constants().stream()
                    : Stream.empty())
        .map(TypeBody.Constant::name)
        .toList();
  }

  @Test
  void namesNumbersByTheirTitlesOnlyOnRequest() {
    String schema =
        """
        {'oneOf': [{'const': 0, 'title': 'Low'}, {'const': '35', 'title': 'Short week'}, {'const': 2},
                   {'const': 3, 'title': 'High'}, {'const': 4, 'title': 'High'}, {'const': 'off', 'title': 'Not now'}]}
        """;
    assertThat(constants(Build.of(schema).set(ON)))
        .containsExactly("LOW", "SHORT_WEEK", "VALUE_2", "HIGH", "HIGH_4", "OFF");
    assertThat(constants(Build.of(schema)))
        .containsExactly("VALUE_0", "VALUE_35", "VALUE_2", "VALUE_3", "VALUE_4", "OFF");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      Basic Travel - 11.45 USD/mo | BASIC_TRAVEL
      Family (2 adults) - 184.75 - 369.50 USD/mo | FAMILY_2_ADULTS
      Life - $50K - 5.64 USD/mo | LIFE_50K
      Level 2 - 9 EUR per month | LEVEL_2
      Level 2 $10 | LEVEL_2
      Pro (R$ 5,50/user/month) | PRO
      Gym, EUR 30/month; Pool 1.200,00 \u20ac | GYM POOL
      Top 10 in 2025; TOP 20 | TOP_10_IN_2025 TOP_20
      Card $25 - 1 USD/mo; Card $50 - 2 USD/mo | CARD_25 CARD_50
      5 USD | VALUE_5_USD
      """)
  void leavesOutPricesUnlessTheyTellOptionsApart(String titles, String expected) {
    List<String> options = new ArrayList<>();
    for (String title : titles.split("; ", -1)) {
      options.add(
          "{'const': 'plan-%s', 'title': '%s'}".formatted(new UUID(0, options.size()), title));
    }
    assertThat(constants(Build.of("{'oneOf': " + options + "}").set(ON)))
        .containsExactly(expected.split(" ", -1));
  }

  @Test
  void takesTheNamesThatTheSchemaSuggests() throws Exception {
    Build build =
        Build.of(
                """
        {'type': 'object', 'x-jsf-order': [], 'properties': {
          'benefit-10cc0dfe-e4b3-4c88-b5b1-3830deb57439': {'title': 'Dental plan', 'enum': ['a', 'b'], 'javaEnumNames': ['Basic', 'String']},
          'lvl': {'javaName': 'accessID', 'enum': [1, 2, null], 'x-enum-varnames': ['READ', 'read & write']},
          'addr': {'$ref': '#/$defs/a', 'title': 'Home'}, 'to': {'$ref': '#/$defs/a', 'javaName': 'class'},
          'size': {'oneOf': [{'const': 's', 'javaName': 'SMALL'}, {'const': 'l'}]}},
         '$defs': {'a': {'javaName': 'USAddress', 'type': 'object', 'properties': {'zip': {'type': 'string'}}}}}
        """)
            .set(ON, "memberNames=#/properties/size/oneOf/1=LARGE");
    assertThat(
            build.run(
                directory,
                """
        Order.USAddress address = Order.USAddress.builder().build();
        see(Order.builder().dentalPlan(Order.DentalPlan.Basic).dentalPlan(Order.DentalPlan.STRING).accessID(Order.AccessId.READ_WRITE)
            .addr(address).class_(address).size(Order.Size.LARGE).size(Order.Size.SMALL).build().toJsonString());
        """))
        .containsExactly(
            "{'benefit-10cc0dfe-e4b3-4c88-b5b1-3830deb57439':'b','lvl':2,'addr':{},'to':{},'size':'s'}");
  }

  @Test
  void warnsOfAListOfNamesThatDoesNotFit() {
    Build build = Build.of("{'enum': ['a', 'b'], 'x-enum-varnames': ['FIRST']}").set(ON);
    assertThat(constants(build)).containsExactly("A", "B");
    assertThat(build.problems.toList()).extracting(Problem::id).containsExactly("ignored-names");
  }

  @Test
  void givesIdenticalInlineSchemasOneType() throws Exception {
    Build build = Build.of(TWINS).set(ON);
    assertThat(types(build.model()))
        .containsExactlyInAnyOrder(
            "acme.Order", "Address", "Address.Kind", "Home", "Home.Kind", "Trip", "ScopesItem");
    assertThat(
            build.run(
                directory,
                """
        Order order = Order.fromJson(json("{'billing':{'kind':'flat'},'read':['own']}"));
        see(order.toBuilder().trip(trip -> trip.stops(java.util.List.of(order.billing()))).write(order.read()).build().trip().toJson());
        """))
        .containsExactly("{'stops':[{'kind':'flat'}]}");
  }

  @Test
  void keepsApartATwinThatIsConfigured() {
    assertThat(types(Build.of(TWINS).set(ON, "typeNames=#/properties/billing=Payer").model()))
        .contains("Payer", "Trip.StopsItem")
        .doesNotContain("Address");
  }

  @Test
  void keepsTheNamesOfALockFile() {
    for (List<String> then : List.of(List.<String>of(), List.of(ON))) {
      Build locked = Build.of(TWINS).set(then.toArray(String[]::new));
      Api api = ApiReader.read(locked.model(), locked.units(), "acme");
      TypeModel later =
          PinnedTypes.of(Build.of(TWINS).set(ON).units(), "acme", api, locked.problems);
      assertThat(later.names()).isEqualTo(locked.model().names());
    }
  }
}
