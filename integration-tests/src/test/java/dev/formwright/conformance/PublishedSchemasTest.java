package dev.formwright.conformance;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

class PublishedSchemasTest {
  @TestFactory
  Stream<DynamicTest> realWorldSchemasAcceptTheirDocuments() {
    List<CaseGroup> groups = new ArrayList<>();
    for (Path folder : Corpus.list(Corpus.resolve("real-world"), "")) {
      List<JsonNode> tests =
          Corpus.text(folder.resolve("instances.jsonl"))
              .lines()
              .filter(line -> !line.isBlank())
              .map(line -> CaseGroup.test(ExactJson.parse(line), true))
              .toList();
      groups.add(
          CaseGroup.of(
              folder.getFileName().toString(),
              Corpus.text(folder.resolve("schema.json")),
              SchemaOptions.defaults().withAssertFormats(false),
              tests));
    }
    return Conformance.of(groups);
  }

  @TestFactory
  Stream<DynamicTest> pitfallsOfOtherGeneratorsAreAvoided() {
    return Conformance.of(
        CaseGroup.read(
            Corpus.resolve("pitfalls.cases.json"),
            SchemaOptions.defaults(),
            ValidationOptions.defaults()));
  }
}
