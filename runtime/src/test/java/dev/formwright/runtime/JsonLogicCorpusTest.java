package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class JsonLogicCorpusTest {
  @ParameterizedTest
  @ValueSource(strings = {"official.json", "recorded.json"})
  void givesTheRecordedResults(String file) throws IOException {
    String corpus = System.getProperty("formwright.corpus", "");
    assumeTrue(!corpus.isBlank(), "No corpus is configured.");
    JsonNode cases =
        Payloads.parse(
            Files.readAllBytes(Path.of(corpus, "json-logic", file)), ValidationOptions.defaults());

    List<String> misses = new ArrayList<>();
    for (JsonNode example : cases) {
      JsonNode actual = JsonLogic.compile(example.get("rule")).apply(example.get("data"));
      boolean right =
          example.has("nonFinite")
              ? actual.isDouble() && actual.asText().equals(example.get("nonFinite").asText())
              : example.get("result").equals(JsonLogicCorpusTest::compareAsDoubles, actual);
      if (!right) {
        misses.add(example + " gave " + actual);
      }
    }

    assertThat(cases).isNotEmpty();
    assertThat(misses).isEmpty();
  }

  private static int compareAsDoubles(JsonNode left, JsonNode right) {
    return left.isNumber() && right.isNumber()
        ? Double.compare(left.doubleValue(), right.doubleValue())
        : left.equals(right) ? 0 : 1;
  }
}
