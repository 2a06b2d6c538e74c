package dev.formwright.processor.codegen;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.problem.Problem;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FamiliesTest {
  private static final String FAMILY = "families=contract-*.json=Contract";

  private static final String FRANCE =
      """
      {'type': 'object', 'x-jsf-order': [], 'required': ['has_bonus', 'level'], 'properties': {
        'salary': {'type': 'integer'}, 'remote': {'type': 'boolean'},
        'end_date': {'type': ['string', 'null'], 'format': 'date'},
        'note': {'type': ['string', 'null']}, 'hours': {'type': 'string'}, 'days': {'type': 'integer'},
        'level': {'enum': ['junior', 'senior']},
        'has_bonus': {'oneOf': [{'const': 'no', 'title': 'No'}, {'const': 'yes', 'title': 'Oui'}]},
        'equity': {'type': 'object', 'properties': {'shares': {'type': 'integer'},
          'offered': {'oneOf': [{'const': 'yes', 'title': 'Yes'}, {'const': 'no', 'title': 'No'}]}}}}}
      """;

  private static final String PORTUGAL =
      """
      {'type': 'object', 'x-jsf-order': [], 'required': ['salary', 'remote', 'end_date'], 'properties': {
        'salary': {'type': 'integer', 'minimum': 10}, 'remote': {'type': 'boolean'},
        'end_date': {'type': 'string', 'format': 'date'},
        'note': {'type': ['string', 'null']}, 'hours': {'type': 'number'}, 'days': {'type': ['number', 'null']},
        'level': {'enum': ['one', 'two']},
        'has_bonus': {'oneOf': [{'const': 'yes', 'title': 'Yes'}, {'const': 'no', 'title': 'No'}]},
        'answers': {'type': 'array', 'items': {'enum': ['yes', 'no']}},
        'equity': {'type': 'object', 'required': ['shares'], 'properties': {'shares': {'type': 'integer'}}}}}
      """;

  private static final String NAMED =
      "{'type': 'object', 'properties': {'name': {'type': 'string'}, 'ok': {'enum': ['yes', 'no']}}}";

  @TempDir Path directory;

  private static Build contracts() {
    return new Build()
        .schema("contract-france.json", FRANCE)
        .schema("contract-portugal.json", PORTUGAL)
        .set(FAMILY);
  }

  private static List<String> names(Build build) {
    return build.model().declarations().stream()
        .map(each -> each.name().canonicalName().substring("acme.".length()))
        .toList();
  }

  private static List<String> problemsOf(Build build) {
    build.model();
    return build.problems.toList().stream().map(Problem::id).toList();
  }

  @Test
  void theCommonPartIsWrittenOnce() throws Exception {
    assertThat(
            contracts()
                .run(
                    directory,
                    """
        for (Contract.Builder builder : java.util.List.of(
            ContractFrance.builder().level(ContractFrance.Level.SENIOR),
            ContractPortugal.builder().answers(java.util.List.of(Contract.YesNo.NO)))) {
          Contract made = builder.salary(20).days(25).remote(true).note("x").withoutNote()
              .endDate(java.time.LocalDate.of(2030, 1, 2)).hasBonus(Contract.YesNo.YES)
              .withEquity(equity -> equity.shares(3)).withForcedValues().build();
          see(java.util.Arrays.asList(made.salary(), made.remote(), made.note(), made.endDateOrNull(),
              made.levelValue(), made.hasBonus().title(), made.equity().shares(), made.daysValue()));
          refused(() -> made.toBuilder().salary(5).build());
        }
        see(Contract.class.isSealed() && Contract.Builder.class.isSealed() && Contract.Equity.class.isSealed());
        see(Contract.payloadTypes());
        """))
        .containsExactly(
            "[20, true, absent, 2030-01-02, senior, Yes, 3, 25]",
            "accepted",
            "[20, true, absent, 2030-01-02, null, Yes, 3, 25]",
            "[/salary minimum]",
            "true",
            "[ContractFrance (contract-france.json), ContractPortugal (contract-portugal.json)]");
  }

  @Test
  void theJavadocNamesWhatCannotBeShared() {
    assertThat(contracts().sources())
        .filteredOn(each -> each.simpleName().equals("Contract"))
        .singleElement()
        .satisfies(
            source ->
                assertThat(source.text()).contains("differ: hours.").doesNotContain("hours("));
  }

  @Test
  void familiesOverlapAndSpanPackages() throws Exception {
    Build build =
        contracts()
            .schema("asia/japan.json", PORTUGAL)
            .set(
                "families=asia/=Abroad",
                "families=*portugal.json=Abroad",
                "families=asia/japan.json=Solo",
                "stagedBuilders=true");

    assertThat(
            build.run(
                directory,
                """
        String body = json("{'salary': 10, 'remote': false, 'end_date': '2030-01-02', 'has_bonus': 'no'}");
        Abroad japan = acme.asia.Japan.fromJson(body);
        Contract portugal = ContractPortugal.fromJson(body);
        see(japan.hasBonus() == portugal.hasBonus());
        see(japan.toBuilder().withEquity(equity -> equity.shares(1)).build().equity().shares());
        see(Abroad.class.isSealed() + " " + acme.asia.Solo.class.isSealed());
        """))
        .containsExactly("true", "1", "false true");
    assertThat(build.problems.toList()).extracting(Problem::id).contains("unsealed-family");
  }

  @Test
  void anyRootCanBeAMemberThoughNothingIsThenShared() throws Exception {
    Build build =
        new Build()
            .schema("contract-a.json", NAMED)
            .schema("contract-b.json", "{'enum': ['a', 'type']}")
            .schema("contract-form.json", "{'type': ['string', 'integer']}")
            .set(FAMILY);

    assertThat(
            build.run(directory, "see(Contract.payloadTypes().get(1).fromJson(json(\"'type'\")));"))
        .containsExactly("TYPE");
    assertThat(build.problems.toList()).extracting(Problem::id).contains("family-shares-nothing");
  }

  @Test
  void numbersWithOtherTitlesAreOtherOptions() {
    String schema =
        """
        {'type': 'object', 'properties': {
          'size': {'oneOf': [{'const': 1, 'title': 'S'}, {'const': 2, 'title': 'L'}]},
          'rank': {'oneOf': [{'const': 1, 'title': '%s'}, {'const': 2, 'title': 'Last'}]},
          '%s': {'enum': ['on', 'off']}}}
        """;
    Build build =
        new Build()
            .schema("contract-a.json", schema.formatted("First", "light"))
            .schema("contract-b.json", schema.formatted("Best", "heating"))
            .set(FAMILY);

    assertThat(names(build))
        .containsExactlyInAnyOrder(
            "Contract",
            "Contract.Size",
            "Contract.OnOff",
            "ContractA",
            "ContractA.Rank",
            "ContractB",
            "ContractB.Rank");
  }

  @Test
  void aNameForOneListNamesTheSharedOne() {
    Build build =
        contracts()
            .set(
                "typeNames=contract-portugal.json#/properties/has_bonus=Answer",
                "memberNames=contract-portugal.json#/properties/has_bonus/oneOf/0=SURE");

    assertThat(names(build)).contains("Contract.Answer");
    assertThat(build.model().names().values()).contains("SURE").doesNotContain("YES");
    assertThat(problemsOf(build.set("typeNames=contract-france.json#/properties/has_bonus=Reply")))
        .contains("illegal-name");
  }

  @ParameterizedTest
  @CsvSource({
    "ContractA, name-clash",
    "ContractAValidator, name-clash",
    "List, illegal-name",
    "contract, illegal-name"
  })
  void refusesANameThatIsNotToBeHad(String name, String id) {
    assertThat(
            problemsOf(new Build().schema("contract-a.json", NAMED).set("families=*.json=" + name)))
        .containsExactly(id);
  }

  @ParameterizedTest
  @CsvSource({
    "offer-*.json=Offer, matches no schema file",
    "contract-*.json, Give PATTERN=Name",
    "*.json=acme.Contract, Give PATTERN=Name"
  })
  void refusesAnEntryThatCannotWork(String entry, String message) {
    assertThatThrownBy(() -> contracts().set("families=" + entry).model())
        .hasMessageContaining(message);
  }

  @Test
  void everyRootHasATypeAndLeavesTheSchemaItsNames() throws Exception {
    Build build =
        new Build()
            .schema(
                "payload.json",
                """
            {'title': 'Parcel', 'type': 'object', 'required': ['dev'], 'properties': {'dev': {'type': 'string'},
              'type': {'type': 'string'}, 'TYPE': {'type': 'string'}, 'payload_type': {'enum': ['a']}}}
            """)
            .schema("count.json", "{'type': 'integer', 'description': 'How many.'}")
            .schema("either.json", "{'oneOf': [{'type': 'integer'}, {'enum': ['type']}]}")
            .schema("form.json", FRANCE)
            .set("memberNames=payload.json#/properties/TYPE=TYPE");

    assertThat(
            build.run(
                directory,
                """
        dev.formwright.runtime.payload.Payload read = Payload.TYPE_.fromJson(json("{'dev':'x','TYPE':'y'}"));
        see(read.toJsonString() + ((Payload) read).TYPE() + ((Payload) read).payloadType());
        refused(() -> Payload.TYPE_.fromJson("{}"));
        see(Payload.TYPE_.title() + Count.TYPE.description() + Count.TYPE.validator().validate("1.5").isValid());
        see(Either.TYPE.fromJson(new byte[] {'7'}));
        see(Count.TYPE.schema().isPresent() + " " + (Form.TYPE.schema().get() == Form.schema()));
        """))
        .containsExactly(
            "{'dev':'x','TYPE':'y'}ynull",
            "[/dev required]",
            "ParcelHow many.false",
            "IntegerValue[value=7]",
            "false true");
  }
}
