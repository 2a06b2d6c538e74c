package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.SchemaException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class SourceReaderTest {
  private static final Limits LIMITS = Limits.defaults();

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
  void locatesMembersByNameInCharacters(String encoding) {
    String text = "{ // note\r\n  \"😀é\": 1, \"a/b\": [\r\n  true, /* x */ 2.50,],\r\n}";
    for (String marked : List.of(text, "\uFEFF" + text)) {
      Located root =
          SourceReader.read("a.json", marked.getBytes(Charset.forName(encoding)), LIMITS);

      assertThat(root.value()).hasToString("{\"😀é\":1,\"a/b\":[true,2.50]}");
      assertThat(root.get("a/b").location()).isEqualTo(new Location("a.json", 2, 12, "/a~1b"));
      assertThat(root.get("a/b").items().get(1).location())
          .isEqualTo(new Location("a.json", 3, 17, "/a~1b/1"));
      assertThat(SourceReader.read("a.json", marked, LIMITS).value()).isEqualTo(root.value());
    }
  }

  @Test
  void refusesALegacyCodePage() {
    byte[] content = "{\n\"title\": \"Café\"}".getBytes(StandardCharsets.ISO_8859_1);

    assertThatThrownBy(() -> SourceReader.read("a.json", content, LIMITS))
        .hasMessageStartingWith("a.json:2:14: [encoding]")
        .hasMessageContaining("legacy code page");
  }

  @Test
  void reportsEveryDuplicateKey() {
    assertThatThrownBy(
            () -> SourceReader.read("a.json", "{\"a\":1,\n\"a\":{\"b\":1,\n\"b\":2}}", LIMITS))
        .hasMessageContaining(
            "a.json:2:1: [duplicate-key] Duplicate key \"a\". It is first used on line 1.")
        .hasMessageContaining(
            "a.json:3:1: [duplicate-key] Duplicate key \"b\". It is first used on line 2.");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      ``             | 1:1: [empty-file]
      // nothing     | 1:1: [empty-file]
      {} {}          | 1:4: [trailing-content]
      {}}            | 1:3: [trailing-content]
      {“a”: 1}       | 1:2: [syntax] JSON needs straight double quotes
      {"a": "\\d"}   | 1:9: [syntax] The backslash
      [1, 1e10001]   | 1:5: [limit-exceeded] The limit "numberExponent"
      """)
  void namesCauseAndPosition(String text, String problem) {
    assertThatThrownBy(() -> SourceReader.read("a.json", text, LIMITS))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("a.json:" + problem);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.json", "a.yaml"})
  void holdsFilesToTheLimits(String file) {
    assertThatThrownBy(() -> SourceReader.read(file, "[".repeat(100_000), LIMITS))
        .hasMessageStartingWith(file + ":1:257: [limit-exceeded] The limit \"nesting\"");
    assertThatThrownBy(() -> SourceReader.read(file, "[1,2]", LIMITS.with(Limit.SIZE, 4)))
        .hasMessageContaining("\"size\"");
    assertThatThrownBy(() -> SourceReader.read(file, "[1,2]", LIMITS.with(Limit.VALUES, 8)))
        .hasMessageContaining("\"values\"");
    assertThatThrownBy(() -> SourceReader.read(file, "1".repeat(1_001), LIMITS))
        .hasMessageContaining("\"numberLength\"");
  }

  @Test
  void countsTheLongPointersUnderALongName() {
    String text = "{\"" + "n".repeat(1_000_000) + "\":[" + "1,".repeat(100_000) + "]}";

    assertThatThrownBy(() -> SourceReader.read("a.json", text, LIMITS))
        .hasMessageContaining("\"values\"");
  }
}
