package dev.formwright.runtime.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.regex.EcmaPattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The format and pattern cases of the JSON Schema test suite, in every draft. */
class OfficialTextCasesTest {
  private static final String CORPUS = System.getProperty("formwright.corpus", "");

  @ParameterizedTest
  @ValueSource(strings = {"draft4", "draft6", "draft7", "draft2019-09", "draft2020-12"})
  void passesEveryCaseOnAString(String draft) throws IOException {
    assumeTrue(!CORPUS.isBlank(), "formwright.corpus is not set");
    Path optional = Path.of(CORPUS, "json-schema-test-suite", "tests", draft, "optional");
    List<Path> files = new ArrayList<>();
    files.add(optional.resolve("ecmascript-regex.json"));
    files.add(optional.resolve("non-bmp-regex.json"));
    try (Stream<Path> formats = Files.list(optional.resolve("format"))) {
      formats.forEach(files::add);
    }
    List<String> misses = new ArrayList<>();
    int checked = 0;
    for (Path file : files) {
      for (JsonNode group : new ObjectMapper().readTree(file.toFile())) {
        for (JsonNode test : group.get("tests")) {
          if (test.get("data").isTextual()) {
            checked++;
            if (accepts(group.get("schema"), test.get("data").asText())
                != test.get("valid").asBoolean()) {
              misses.add(file.getFileName() + ": " + test.get("description").asText());
            }
          }
        }
      }
    }
    assertThat(checked).isGreaterThan(100);
    assertThat(misses).isEmpty();
  }

  private static boolean accepts(JsonNode schema, String text) {
    if (schema.has("pattern")) {
      return EcmaPattern.compile(schema.get("pattern").asText()).find(text, Limits.defaults());
    }
    Format format = Format.named(schema.get("format").asText());
    return format == null || format.matches(text);
  }
}
