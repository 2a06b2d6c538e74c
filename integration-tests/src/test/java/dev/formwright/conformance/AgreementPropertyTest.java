package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

/** Both engines agree with networknt's validator on random schemas, and valid values round-trip. */
class AgreementPropertyTest {
  // Each try is a batch, since starting javac costs more than compiling a small schema.
  // CI asks for five times as many.
  private static final int SCHEMAS = Integer.getInteger("formwright.mutants", 4) * 5;
  private static final int VALUES = 60;

  @Property(
      tries = 3,
      seed = "20261",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void enginesAgreeWithAPeer(@ForAll long seed) throws ReflectiveOperationException {
    RandomSchemas random = new RandomSchemas(new Random(seed));
    SchemaRegistry peers = SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12);
    List<CaseGroup> groups = new ArrayList<>();
    for (int i = 0; i < SCHEMAS; i++) {
      JsonNode schema = random.root();
      var peer = peers.getSchema(schema);
      List<JsonNode> tests =
          Stream.generate(() -> random.value(3))
              .limit(VALUES)
              .map(value -> CaseGroup.test(value, peer.validate(value).isEmpty()))
              .toList();
      groups.add(
          CaseGroup.of(schema.toString(), schema.toString(), SchemaOptions.defaults(), tests));
    }

    check(groups);
  }

  /** No peer knows the form dialect, so the evaluator's verdicts are the expected ones. */
  @Property(
      tries = 2,
      seed = "20262",
      shrinking = ShrinkingMode.OFF,
      edgeCases = EdgeCasesMode.NONE)
  void enginesAgreeOnForms(@ForAll long seed) throws ReflectiveOperationException {
    RandomSchemas random = new RandomSchemas(new Random(seed), true);
    SchemaOptions library =
        SchemaOptions.defaults().withAllowedProblems(Set.of("undeclared-variable"));
    List<CaseGroup> groups = new ArrayList<>();
    for (int i = 0; i < SCHEMAS; i++) {
      String schema = random.root().toString();
      SchemaOptions options = i % 2 == 0 ? library : library.withFormProfile(FormProfile.REMOTE);
      Schema evaluated = Schema.parse(schema, options);
      List<JsonNode> tests =
          Stream.generate(() -> random.value(3))
              .filter(JsonNode::isObject)
              .limit(VALUES)
              .map(value -> CaseGroup.test(value, evaluated.isValid(value)))
              .toList();
      groups.add(CaseGroup.of(schema, schema, options, tests));
    }
    check(groups);
  }

  @Property(tries = 500, seed = "20263", shrinking = ShrinkingMode.OFF)
  void theRemoteProfileOnlyRefusesMore(@ForAll long seed) {
    RandomSchemas random = new RandomSchemas(new Random(seed), true);
    SchemaOptions options =
        SchemaOptions.defaults().withAllowedProblems(Set.of("undeclared-variable"));
    String schema = random.root().toString();
    Schema library = Schema.parse(schema, options);
    Schema remote = Schema.parse(schema, options.withFormProfile(FormProfile.REMOTE));

    assertThat(Stream.generate(() -> random.value(3)).limit(VALUES))
        .as(schema)
        .noneMatch(value -> remote.isValid(value) && !library.isValid(value));
  }

  private static void check(List<CaseGroup> groups) throws ReflectiveOperationException {
    long valid =
        groups.stream()
            .flatMap(group -> group.tests().stream())
            .filter(test -> test.get("valid").asBoolean())
            .count();
    assertThat(100 * valid / SCHEMAS / VALUES).as("percentage of valid values").isBetween(10L, 80L);
    for (Engines engines : Engines.build(groups)) {
      Conformance.check(engines);
    }
  }
}
