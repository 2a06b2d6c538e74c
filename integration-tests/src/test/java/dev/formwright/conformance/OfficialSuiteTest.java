package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;

import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.Dialect;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class OfficialSuiteTest {
  /** Optional files that are not run, and why. */
  private static final Map<String, String> LEFT_OUT =
      Map.of(
          "content.json",
              "contentEncoding and contentMediaType are annotations here, as from 2019-09",
          "zeroTerminatedFloats.json", "1.0 is an integer in every draft, as it is in a browser");

  private static final Map<String, Draft> DRAFTS =
      new TreeMap<>(
          Map.of(
              "draft4",
              Draft.DRAFT_4,
              "draft6",
              Draft.DRAFT_6,
              "draft7",
              Draft.DRAFT_7,
              "draft2019-09",
              Draft.DRAFT_2019_09,
              "draft2020-12",
              Draft.DRAFT_2020_12));

  @TestFactory
  Stream<DynamicTest> requiredCases() {
    List<CaseGroup> groups = groups("", false);
    assertThat(groups.stream().mapToInt(group -> group.tests().size()).sum()).isEqualTo(4_942);
    return Conformance.of(groups);
  }

  @TestFactory
  Stream<DynamicTest> optionalCases() {
    return Conformance.of(
        Stream.concat(groups("optional", false).stream(), groups("optional/format", true).stream())
            .toList());
  }

  private static List<CaseGroup> groups(String folder, boolean assertFormats) {
    Path suite = Corpus.resolve("json-schema-test-suite");
    SchemaOptions options =
        SchemaOptions.defaults()
            .withDialect(Dialect.STANDARD)
            .withAssertFormats(assertFormats)
            .withRefMapping("http://localhost:1234/", suite.resolve("remotes"));
    List<CaseGroup> groups = new ArrayList<>();
    DRAFTS.forEach(
        (name, draft) -> {
          for (Path file :
              Corpus.list(suite.resolve("tests").resolve(name).resolve(folder), ".json")) {
            if (folder.isEmpty() || !LEFT_OUT.containsKey(file.getFileName().toString())) {
              CaseGroup.read(file, options.withDefaultDraft(draft), ValidationOptions.defaults())
                  .forEach(
                      group ->
                          groups.add(
                              CaseGroup.of(
                                  name + "/" + group.description(),
                                  group.schema(),
                                  group.options(),
                                  group.tests())));
            }
          }
        });
    return groups;
  }
}
