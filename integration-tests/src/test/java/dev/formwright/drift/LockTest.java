package dev.formwright.drift;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.Corpus;
import dev.formwright.conformance.CorpusForms;
import dev.formwright.conformance.ExactJson;
import dev.formwright.processor.drift.findings.Direction;
import dev.formwright.processor.drift.findings.Finding;
import dev.formwright.processor.drift.findings.Impact;
import dev.formwright.processor.drift.lock.Lock;
import dev.formwright.processor.drift.lock.LockFile;
import dev.formwright.processor.input.settings.Choice;
import dev.formwright.processor.input.settings.ConfigurationException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class LockTest {
  private static final Path FIXTURE = Path.of("src/test/resources/drift/version-1");
  private static final String OFFER = "offer.schema.json";
  private static final String LOCK = LockFile.USUAL_NAME;

  @TempDir Path root;
  private LockedFolder folder;

  /** Every test starts from a lock file that version 1 wrote. Never write it again. */
  @BeforeEach
  void copyFixture() throws IOException {
    for (Path file : Corpus.list(FIXTURE, "")) {
      Files.copy(file, root.resolve(file.getFileName()));
    }
    folder = new LockedFolder(root);
  }

  @Test
  void aVersionOneLockMatchesItsSchemas() throws IOException {
    assertThat(folder.check()).isEmpty();
    assertThat(folder.lock()).isFalse();
  }

  @Test
  void lockingFromScratchGivesTheSameBytes() throws IOException {
    Files.delete(root.resolve(LOCK));

    assertThat(folder.lock()).isTrue();
    assertThat(root.resolve(LOCK)).hasSameBinaryContentAs(FIXTURE.resolve(LOCK));
  }

  @Test
  void aChangeInAReferencedFileIsFoundAtItsLine() throws IOException {
    folder.edit("money.yaml", "minimum: 0", "minimum: 5");

    assertThat(folder.check())
        .filteredOn(finding -> finding.schema().equals(OFFER))
        .singleElement()
        .satisfies(
            finding -> assertThat(finding.id()).isEqualTo(OFFER + "#/salary/cents:send:minimum:5"))
        .satisfies(
            finding -> assertThat(finding.location().toString()).startsWith("money.yaml:6:"));
  }

  @ParameterizedTest
  @CsvSource({"top, /top, 5", "inner, /address/inner, 6", "deep, /prices/*/deep, 9"})
  void aRemovedFieldIsFoundAtWhatIsLeftAroundIt(String name, String field, int line)
      throws IOException {
    folder
        .write(
            "site.json",
            """
        {'title': 'Site',
         'if': {'properties': {'top': {'const': 1}}}, 'then': {'required': ['id']},
         'type': 'object', 'additionalProperties': false,
         'properties': {
           'id': {}, 'top': {},
           'address': {'type': 'object', 'additionalProperties': false, 'properties': {
             'city': {}, 'inner': {}}},
           'prices': {'type': 'object',
             'additionalProperties': {'type': 'object', 'properties': {
               'cents': {}, 'deep': {}}}}}}
        """)
        .lock();
    folder.edit("site.json", ", \"" + name + "\": {}", "");

    assertThat(folder.check())
        .filteredOn(finding -> finding.field().equals(field))
        .isNotEmpty()
        .allSatisfy(
            finding -> assertThat(finding.location().line()).as("%s", finding).isEqualTo(line));
  }

  @Test
  void aRetitledOptionKeepsItsConstantUntilTheLockIsDeleted() throws IOException {
    folder.edit(OFFER, "\"Basic\"", "\"Starter\"");

    assertThat(folder.alarms()).isEmpty();
    folder.lock();
    assertThat(folder.generated()).contains("BASIC(").doesNotContain("STARTER(");
    Files.delete(root.resolve(LOCK));
    assertThat(folder.generated()).contains("STARTER(");
  }

  @Test
  void theAnnotationProcessorKeepsPinnedNamesToo(@TempDir Path output) throws IOException {
    folder.edit(OFFER, "\"Basic\"", "\"Starter\"");
    Path source =
        Files.writeString(
            output.resolve("Forms.java"),
            "package com.acme; @dev.formwright.runtime.GenerateFromSchema(\""
                + OFFER
                + "\") class Forms {}");

    int status =
        ToolProvider.getSystemJavaCompiler()
            .run(
                null,
                null,
                null,
                "-proc:only",
                "-processor",
                "dev.formwright.processor.annotation.GenerateFromSchemaProcessor",
                "-Aformwright.sourceDirectory=" + root,
                "-Aformwright.lockFile=" + root.resolve(LOCK),
                "-d",
                output.toString(),
                source.toString());

    assertThat(status).isZero();
    assertThat(output.resolve("com/acme/Offer.java"))
        .content()
        .contains("BASIC(")
        .doesNotContain("STARTER(");
  }

  @Test
  void aRenamedComputedValueKeepsItsMethod() throws IOException {
    folder.edit(OFFER, "\"tenth\"", "\"share\"");

    assertThat(folder.alarms()).isEmpty();
  }

  @Test
  void aTypeThatMovesBehindAReferenceKeepsItsName() throws IOException {
    String health = "{'enum': ['basic', 'plus']}";
    String plan =
        "{'type': 'object', 'properties': {'benefits': {'type': 'object', 'properties': {'health': %s}}}%s}";
    folder.write("plan.json", plan.formatted(health, "")).lock();

    folder.write(
        "plan.json",
        plan.formatted("{'$ref': '#/$defs/tier'}", ", '$defs': {'tier': " + health + "}"));

    assertThat(folder.check()).isEmpty();
    folder.lock();
    assertThat(folder.check()).isEmpty();
  }

  @Test
  void reportsMembersAndConstantsThatGoOrChange() throws IOException {
    folder.edit(OFFER, "000000000001", "000000000003");
    folder.edit(OFFER, "\"hours\": {\"type\": \"integer\"", "\"hours\": {\"type\": \"number\"");

    assertThat(folder.check())
        .filteredOn(finding -> finding.direction() == Direction.SOURCE)
        .extracting(Finding::message)
        .satisfiesExactly(
            health -> assertThat(health).startsWith("Offer.Health.BASIC now stands for"),
            hours ->
                assertThat(hours)
                    .startsWith(
                        "Offer.hours changes from @Nullable Long to @Nullable BigDecimal."));
  }

  @Test
  void reportsFilesThatComeAndGo() throws IOException {
    Files.move(root.resolve(OFFER), root.resolve("bid.schema.json"));

    assertThat(folder.check())
        .extracting(Finding::id)
        .containsExactly(OFFER + "#:source:removed-file", "bid.schema.json#:none:added-file");
  }

  @Test
  void theBaselineIsReadWithItsOwnOptionsAndWithoutItsMappings() throws IOException {
    Files.createDirectories(root.resolve(".vendor"));
    folder
        .write(".vendor/day.json", "{'type': 'string', 'format': 'date'}")
        .write("visit.json", "{'$ref': 'https://schemas.example/day.json'}");
    Choice mapping =
        Choice.parseOverride("visit.json:refMappings=https://schemas.example/=.vendor");
    new LockedFolder(root, List.of(mapping, Choice.parseOverride("visit.json:assertFormats=false")))
        .lock();

    assertThat(new LockedFolder(root, List.of(mapping)).alarms())
        .contains("visit.json#:send:format:date");
  }

  @Test
  void checksFieldMaps() throws IOException {
    String fields =
        "{'fields': {'kind': {'type': 'string'}, 'name': {'type': 'string', 'required': %s}}}";
    folder.write("lead.fields.json", fields.formatted("false")).lock();

    folder.write(
        "lead.fields.json",
        fields.formatted("{'conditions': [{'fieldKey': 'kind', 'operator': 'is', 'value': 'a'}]}"));

    assertThat(folder.check())
        .anyMatch(each -> each.impact() == Impact.BREAKING && each.field().equals("/name"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "lockVersion": 1 | "lockVersion": 3 | :2:3: [newer-lock]
          "lockVersion": 1 | <<<<<<< HEAD | :2:3: [corrupt-lock]
          "lockVersion": 1 | "version": 1 | with "lockVersion"
          "assertFormats": true | "assertFormats": "yes" | must be true or false
          "documents": ["money.yaml"] | "documents": ["lost.yaml"] | the lock file's documents
          """)
  void aDamagedOrNewerLockIsRefusedAndKept(String before, String after, String message)
      throws IOException {
    Lock sound = folder.lockFile().read().orElseThrow();
    folder.edit(LOCK, before, after);
    byte[] damaged = Files.readAllBytes(root.resolve(LOCK));

    assertThatThrownBy(() -> folder.lockFile().write(sound))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining(message);
    assertThat(root.resolve(LOCK)).hasBinaryContent(damaged);
  }

  @Test
  void aLockWhoseSchemaDoesNotLoadOrWhoseKindIsUnknownIsRefused() throws IOException {
    folder.edit(LOCK, "\"minimum\": 0", "\"minimum\": []");
    assertThatThrownBy(folder::check).hasMessageContaining("[corrupt-lock]");

    folder.edit(LOCK, "\"kind\": \"schema\"", "\"kind\": \"spreadsheet\"");
    assertThatThrownBy(folder::check).hasMessageContaining("[newer-lock]");
  }

  @Test
  void theRealFormsMatchTheirLockWhenMovedBehindReferences() throws IOException {
    LockedFolder forms =
        new LockedFolder(
            Files.createDirectory(root.resolve("forms")),
            Stream.of(
                    "dialect=form",
                    "operators=compute_work_hours",
                    "allowedProblems=undeclared-variable")
                .map(choice -> Choice.parseOverride("*:" + choice))
                .toList());
    List<Path> files = CorpusForms.files(".schema.json");
    for (Path file : files) {
      Files.copy(file, forms.root().resolve(file.getFileName()));
    }
    forms.lock();
    assertThat(forms.check()).isEmpty();

    for (Path file : files) {
      JsonNode rewritten =
          Mutations.behindReferences(Mutations.reordered(ExactJson.read(file), ""));
      Files.writeString(forms.root().resolve(file.getFileName()), rewritten.toString());
    }

    assertThat(forms.alarms()).isEmpty();
  }

  @Test
  void recordsTheParametersThatVersionOneLacks() throws IOException {
    String schema =
        "{'$schema': 'http://json-schema.org/draft-04/schema#', 'properties': {'kind': {'const': 1}, 'account': {'enum': ['PT1', 'ES1'], 'format': 'iban'}}}";
    folder.write("plain.json", schema).lock();
    LockedFolder strict =
        new LockedFolder(
            root,
            List.of(
                Choice.parseOverride("plain.json:applyIgnoredKeywords=true"),
                Choice.parseOverride("plain.json:formats=iban")));

    assertThat(strict.check())
        .filteredOn(finding -> finding.impact() != Impact.INFO)
        .extracting(finding -> finding.impact() + " " + finding.message())
        .satisfiesExactlyInAnyOrder(
            kind -> assertThat(kind).startsWith("BREAKING /kind must now be 1"),
            type -> assertThat(type).contains("changes from"),
            account -> assertThat(account).startsWith("REVIEW").contains("lacks that format"));
    strict.lock();
    assertThat(root.resolve(LOCK)).content().contains("\"lockVersion\": 2");
    assertThat(strict.check()).isEmpty();
  }
}
