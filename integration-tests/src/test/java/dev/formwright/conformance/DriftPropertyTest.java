package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.schemas.Comparison;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.flattening.Unfolder;
import dev.formwright.processor.reasoning.payloadfinder.Judge;
import dev.formwright.processor.reasoning.payloadfinder.Search;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.FormProfile;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.SchemaLoader;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Documents;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds the drift check and the sample generator against the validator, on random schemas. */
class DriftPropertyTest {
  /** CI asks for five times as many. */
  private static final int ROUNDS = Integer.getInteger("formwright.mutants", 4) * 10;

  @ParameterizedTest
  @EnumSource(
      value = Dialect.class,
      names = {"STANDARD", "FORM"})
  void aPayloadThatChangesVerdictIsNeverMetWithSilence(Dialect dialect) {
    SchemaOptions options = SchemaOptions.defaults().withDialect(dialect);
    Map<Impact, Integer> outcomes = new EnumMap<>(Impact.class);
    for (int seed = 0; seed < ROUNDS; seed++) {
      RandomSchemas random = new RandomSchemas(new Random(seed));
      JsonNode before = random.root();
      List<JsonNode> payloads = Stream.generate(() -> random.value(2)).limit(100).toList();
      // Most keywords of a random schema make no difference, so several are tried.
      for (int i = 0; i < 6; i++) {
        JsonNode after = withOneKeywordLess(before.deepCopy(), random.random());
        impacts(before, after, payloads, options)
            .forEach(impact -> outcomes.merge(impact, 1, Integer::sum));
      }
    }
    System.out.println("Random " + dialect + " schemas: " + outcomes);
    assertThat(outcomes.get(Impact.BREAKING))
        .isGreaterThan(Math.max(ROUNDS / 20, 5 * outcomes.getOrDefault(Impact.REVIEW, 0)));
  }

  /** The gravest finding for each direction in which a payload changes verdict. */
  private static List<Impact> impacts(
      JsonNode before, JsonNode after, List<JsonNode> payloads, SchemaOptions options) {
    SchemaModel old = model(before, options);
    SchemaModel current = model(after, options);
    if (old == null || current == null) {
      return List.of();
    }
    Schema oldValidator = Schema.parse(before.toString(), options);
    Schema newValidator = Schema.parse(after.toString(), options);
    Map<Direction, JsonNode> broken = new EnumMap<>(Direction.class);
    for (JsonNode payload : payloads) {
      boolean was = oldValidator.isValid(payload);
      if (was != newValidator.isValid(payload) && isDeclared(payload, was ? old : current)) {
        broken.put(was ? Direction.SEND : Direction.RECEIVE, payload);
      }
    }
    List<Finding> findings =
        broken.isEmpty()
            ? List.of()
            : Comparison.of("s.json", old, current, ValidationOptions.defaults());
    List<Impact> impacts = new ArrayList<>();
    broken.forEach(
        (direction, payload) -> {
          List<Finding> found =
              findings.stream().filter(each -> each.direction() == direction).toList();
          assertThat(found).as("%s%n%s%n%s%n%s", direction, before, after, payload).isNotEmpty();
          impacts.add(found.get(0).impact());
        });
    return impacts;
  }

  /** The claims that proofs rest on have to say exactly what the validator does. */
  @ParameterizedTest
  @EnumSource(
      value = Dialect.class,
      names = {"STANDARD", "FORM"})
  void demandsAgreeWithTheValidator(Dialect dialect) {
    for (int seed = 0; seed < ROUNDS; seed++) {
      SchemaOptions options =
          SchemaOptions.defaults()
              .withDialect(dialect)
              .withFormProfile(seed % 2 == 0 ? FormProfile.LIBRARY : FormProfile.REMOTE);
      RandomSchemas random = new RandomSchemas(new Random(seed));
      JsonNode schema = random.root();
      SchemaModel model = model(schema, options);
      if (model != null) {
        assertAgreement(
            model,
            ValidationOptions.defaults(),
            Stream.generate(() -> random.value(3)).limit(60).toList());
      }
    }
  }

  @Test
  void demandsAgreeWithTheValidatorOnRealForms() {
    SchemaOptions options = CorpusForms.OPTIONS;
    ValidationOptions validation = CorpusForms.WITH_OPERATOR;
    for (Path file : CorpusForms.files(".cases.json")) {
      for (CaseGroup group : CaseGroup.read(file, options, validation)) {
        List<JsonNode> payloads = group.tests().stream().map(test -> test.get("data")).toList();
        assertAgreement(model(ExactJson.parse(group.schema()), options), validation, payloads);
      }
    }
  }

  private static void assertAgreement(
      SchemaModel model, ValidationOptions validation, List<JsonNode> payloads) {
    Unfolder unfolder = new Unfolder(model);
    Search search = new Search(unfolder.alone(model.root()).list(), unfolder::alone, validation);
    Judge judge = new Judge(model, validation);
    for (JsonNode payload : payloads) {
      assertThat(search.meets(Claim.TRUE, payload))
          .as("%s%n%s", model.documents(), payload)
          .isEqualTo(judge.of(payload) == Judge.Verdict.ACCEPTS);
    }
  }

  /** Whether each object in the payload has only members that the schema lists at that place. */
  private static boolean isDeclared(JsonNode payload, SchemaModel model) {
    return isDeclared(payload, List.of(model.root()));
  }

  private static boolean isDeclared(JsonNode value, List<SchemaNode> schemas) {
    List<Keyword> keywords =
        Graphs.closure(schemas, Nodes::inPlace).stream()
            .flatMap(node -> node.keywords(Keyword.class).stream())
            .map(Guarded::value)
            .toList();
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      List<SchemaNode> declaring =
          keywords.stream()
              .flatMap(
                  keyword ->
                      keyword instanceof Keyword.Members members
                          ? members.properties().stream()
                          : Stream.empty())
              .filter(property -> property.name().equals(member.getKey()))
              .map(Keyword.Property::schema)
              .toList();
      if (declaring.isEmpty() || !isDeclared(member.getValue(), declaring)) {
        return false;
      }
    }
    return !value.isArray()
        || IntStream.range(0, value.size()).allMatch(i -> isDeclared(value.get(i), List.of()));
  }

  private static JsonNode withOneKeywordLess(JsonNode schema, Random random) {
    List<JsonNode> all = new ArrayList<>(List.of(schema));
    for (int i = 0; i < all.size(); i++) {
      all.get(i).forEach(all::add);
    }
    all.removeIf(node -> !node.isObject() || node.isEmpty());
    ObjectNode owner = (ObjectNode) all.get(random.nextInt(all.size()));
    owner.remove(List.copyOf(owner.properties()).get(random.nextInt(owner.size())).getKey());
    return schema;
  }

  private static SchemaModel model(JsonNode schema, SchemaOptions options) {
    return SchemaLoader.load(
        "s.json",
        Documents.inMemory(Map.of("s.json", schema.toString())),
        options,
        new Problems(Set.of()));
  }
}
