package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.conformance.Corpus;
import dev.formwright.conformance.CorpusForms;
import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.problem.SchemaException;
import dev.formwright.samples.Samples;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestFactory;

class DriftCorpusTest {
  private static final int MUTANTS_PER_FORM = Integer.getInteger("formwright.mutants", 20);

  private static List<Path> forms() {
    return CorpusForms.files(".schema.json");
  }

  private static Versions versions(JsonNode before, JsonNode after) {
    return new Versions(before, after, CorpusForms.OPTIONS, CorpusForms.WITH_OPERATOR);
  }

  @TestFactory
  Stream<DynamicTest> judgesEachPairInBothDirections() {
    List<JsonNode> pairs = new ArrayList<>();
    ExactJson.read(Corpus.resolve("drift/pairs.json")).forEach(pairs::add);
    assertThat(pairs).isNotEmpty();
    return pairs.stream()
        .map(pair -> dynamicTest(pair.get("description").asText(), () -> judge(pair)));
  }

  private static void judge(JsonNode pair) {
    Versions versions = versions(pair.get("old"), pair.get("new"));
    boolean send = pair.get("breaksSend").asBoolean();
    boolean receive = pair.get("breaksReceive").asBoolean();
    expect(versions, send, receive);
    expect(versions.reversed(), receive, send);
  }

  private static void expect(Versions versions, boolean send, boolean receive) {
    List<Finding> findings = versions.findings();
    assertThat(Versions.gravest(findings, Direction.SEND) == Impact.BREAKING)
        .as("%s", findings)
        .isEqualTo(send);
    assertThat(Versions.gravest(findings, Direction.RECEIVE) == Impact.BREAKING)
        .as("%s", findings)
        .isEqualTo(receive);
    assertThat(findings)
        .filteredOn(finding -> finding.impact() == Impact.REVIEW)
        .allMatch(finding -> finding.change().matches("rule:.*|pattern:.*|\\w+:computed-.*"));
  }

  @Test
  void explainsTheTwoPortugalVersions() {
    List<Finding> findings =
        versions(
                ExactJson.read(Corpus.resolve("forms/basic-information-portugal.schema.json")),
                ExactJson.read(Corpus.resolve("drift/basic-information-portugal-v3.schema.json")))
            .findings();

    assertThat(findings).noneMatch(finding -> finding.impact() == Impact.REVIEW);
    assertThat(findings)
        .extracting(Finding::message)
        .anyMatch(message -> message.startsWith("/manager was removed."))
        .anyMatch(message -> message.startsWith("/tax_job_category is now required"))
        .anyMatch(message -> message.contains("no longer has the option \"Antarctica\""))
        .anyMatch(message -> message.contains("after 2026-02-09 (baseline: must be on or after"))
        .allMatch(message -> message.length() < 600);
  }

  @TestFactory
  Stream<DynamicTest> aFormRewrittenWithTheSameMeaningRaisesNoAlarm() {
    return forms().stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      JsonNode form = ExactJson.read(file);
                      assertThat(versions(form, form).findings()).isEmpty();
                      assertThat(versions(form, Mutations.reordered(form, "")).alarms()).isEmpty();
                      assertThat(versions(form, Mutations.behindReferences(form)).findings())
                          .isEmpty();
                      assertThat(versions(form, Mutations.withRulesRenamed(form)).findings())
                          .isEmpty();
                      assertThat(versions(form, Mutations.withLimitsRestated(form)).findings())
                          .isEmpty();
                    }));
  }

  @Test
  void noMutationThatChangesAVerdictGoesUnreported() {
    List<String> silent = new ArrayList<>();
    List<String> unwitnessed = new ArrayList<>();
    int breaks = 0;
    for (Path file : forms()) {
      JsonNode form = ExactJson.read(file);
      JsonNode cases = ExactJson.read(Path.of(file.toString().replace(".schema.", ".cases.")));
      Random random = new Random(file.getFileName().toString().hashCode());
      for (int i = 0; i < MUTANTS_PER_FORM; i++) {
        JsonNode mutant = form.deepCopy();
        String edit = file.getFileName() + ": " + Mutations.mutate(mutant, random);
        Versions versions = versions(form, mutant);
        Set<Direction> broken = brokenDirections(versions, cases.get(0).get("tests"));
        List<Finding> findings = broken.isEmpty() ? List.of() : versions.findings();
        for (Direction direction : broken) {
          breaks++;
          Impact impact = Versions.gravest(findings, direction);
          if (impact != Impact.BREAKING) {
            (impact == Impact.INFO ? silent : unwitnessed).add(edit + " " + direction);
          }
        }
      }
    }
    System.out.printf(
        "Mutations: %d breaks, %d with a witness; without: %s%n",
        breaks, breaks - silent.size() - unwitnessed.size(), unwitnessed);
    assertThat(silent).isEmpty();
    assertThat(breaks).isGreaterThan(MUTANTS_PER_FORM * 3);
    assertThat(unwitnessed).hasSizeLessThanOrEqualTo(breaks / 20);
  }

  private static Set<Direction> brokenDirections(Versions versions, JsonNode tests) {
    Set<Direction> broken = EnumSet.noneOf(Direction.class);
    Schema mutant;
    try {
      mutant = versions.validator(versions.after());
    } catch (SchemaException failsTheBuildAnyway) {
      return broken;
    }
    for (JsonNode test : tests) {
      boolean valid = test.get("valid").asBoolean();
      JsonNode accepting = valid ? versions.before() : versions.after();
      if (mutant.isValid(test.get("data"), CorpusForms.WITH_OPERATOR) != valid
          && isDeclared(test.get("data"), accepting)) {
        broken.add(valid ? Direction.SEND : Direction.RECEIVE);
      }
    }
    return broken;
  }

  /** The check assumes that payloads carry only declared properties. */
  private static boolean isDeclared(JsonNode payload, JsonNode schema) {
    String text = schema.toString();
    return payload.properties().stream()
        .allMatch(member -> text.contains(TextNode.valueOf(member.getKey()) + ":"));
  }

  @Test
  void aFormWhoseOperatorIsMissingIsStillChecked() {
    JsonNode form = ExactJson.read(Corpus.resolve("forms/contract-italy.schema.json"));
    ObjectNode changed = form.deepCopy();
    changed.withObject("/properties/role_description").put("maxLength", 150);
    changed
        .withObject("/x-jsf-logic/computedValues/computed_work_hours")
        .set("rule", ExactJson.singleQuoted("{'compute_work_hours': [1]}"));

    List<Finding> findings =
        new Versions(form, changed, CorpusForms.OPTIONS, ValidationOptions.defaults()).findings();

    assertThat(findings)
        .anyMatch(
            each -> each.field().equals("/role_description") && each.impact() == Impact.BREAKING);
    assertThat(findings)
        .anyMatch(
            each ->
                each.impact() == Impact.REVIEW && each.message().contains("lacks that operator"));
  }

  @TestFactory
  Stream<DynamicTest> everyFormHasSamples() {
    return forms().stream()
        .map(
            file ->
                dynamicTest(
                    file.getFileName().toString(),
                    () -> {
                      Schema schema = Schema.load(file, CorpusForms.OPTIONS);
                      List<JsonNode> samples =
                          Samples.load(file, CorpusForms.OPTIONS)
                              .withOptions(CorpusForms.WITH_OPERATOR)
                              .list(5);
                      assertThat(samples)
                          .allMatch(sample -> schema.isValid(sample, CorpusForms.WITH_OPERATOR));
                      assertThat(Set.copyOf(samples)).hasSizeGreaterThan(1);
                    }));
  }
}
