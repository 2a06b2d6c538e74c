package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.SchemaException;
import java.net.URL;
import java.net.URLClassLoader;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class YamlSourceTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      [no, on, Yes, 2026-01-31, 1_000, 0b1]   | ["no","on","Yes","2026-01-31","1_000","0b1"]
      a: 1:30                                 | {"a":"1:30"}
      [010, 0o17, 0x1F, -7, +.5, 1.10, 1e3]   | [10,15,31,-7,0.5,1.10,1000]
      [~, Null, TRUE, 'true', "1", '']        | [null,null,true,"true","1",""]
      [!!str 1, !!int '2']                    | ["1",2]
      a:                                      | {"a":null}
      {200: a, 1.10: b, '<<': c}              | {"200":"a","1.10":"b","<<":"c"}
      [&x 1, *x, &x [2], *x]                  | [1,1,[2],[2]]
      {a: 0, <<: [{a: 1, b: 1}, {b: 2, c: 2}], c: 3} | {"a":0,"b":1,"c":3}
      ---⏎a: 1⏎---⏎                           | {"a":1}
      """)
  void readsTheCoreSchema(String yaml, String json) {
    assertThat(JsonWriter.write(read(yaml).value())).isEqualTo(json);
  }

  @Test
  void anAliasHasItsOwnPointersAndItsAnchorsLines() {
    Located copy = read("base: &base⏎  type: string⏎copy: *base").get("copy");

    assertThat(copy.location()).isEqualTo(new Location("a.YML", 3, 1, "/copy"));
    assertThat(copy.get("type").location()).isEqualTo(new Location("a.YML", 2, 3, "/copy/type"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
      `# nothing`        | 1:1: [empty-file]
      a: 1⏎a: 2          | 2:1: [duplicate-key]
      a: 1⏎---⏎b: 2      | 2:1: [trailing-content]
      a: .inf            | 1:4: [syntax] JSON has no number
      a: *b              | 1:4: [syntax] The alias *b
      [&a 1, &a [*a]]    | 1:12: [syntax] The alias *a
      a: !!binary AA==   | 1:4: [syntax] This value has no JSON form
      a: !!set {}        | 1:4: [syntax] This value has no JSON form
      a: {{b}}           | 1:5: [syntax] A key must be text
      <<: 1              | 1:1: [syntax] The merge key
      a:⏎\tb: 1          | 2:1: [syntax] YAML does not allow a tab
      a:⏎\u00A0b: 1      | 2:1: [syntax] This line is indented with a no-break
      a:⏎  b: 1⏎ c: 2    | 3:2: [syntax] This does not fit
      a: [1              | 1:6: [syntax] The YAML is malformed
      """)
  void namesCauseAndPosition(String yaml, String problem) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("a.YML:" + problem);
  }

  @Test
  void refusesWhatTheParserWouldFoldAwayOrCrawlThrough() {
    assertThatThrownBy(() -> read("a: \"b\u0085c\""))
        .hasMessageContaining("1:6: [syntax] An invisible");
    assertThatThrownBy(() -> read("a: " + "b".repeat(200_000)))
        .hasMessageContaining("[limit-exceeded] A line");
  }

  @Test
  void boundsAliasesThatMultiply() {
    StringBuilder yaml = new StringBuilder("- &a0 x\n");
    for (int i = 0; i < 40; i++) {
      yaml.append("- &a" + (i + 1) + " [*a" + i + ", *a" + i + "]\n");
    }

    assertThatThrownBy(() -> read(yaml.toString())).hasMessageContaining("The limit \"values\"");
  }

  @Test
  void namesTheDependencyWhereItIsAbsent() throws Exception {
    URL[] withoutYaml =
        Stream.of(SourceReader.class, JsonNode.class, com.fasterxml.jackson.core.JsonParser.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader =
        new URLClassLoader(withoutYaml, ClassLoader.getPlatformClassLoader())) {
      Class<?> limits = loader.loadClass(Limits.class.getName());
      Object defaults = limits.getMethod("defaults").invoke(null);
      var read =
          loader
              .loadClass(SourceReader.class.getName())
              .getMethod("read", String.class, String.class, limits);

      assertThatThrownBy(() -> read.invoke(null, "a.yaml", "a: 1", defaults))
          .cause()
          .hasMessageContaining("com.fasterxml.jackson.dataformat:jackson-dataformat-yaml");
    }
  }

  private static Located read(String yaml) {
    return SourceReader.read("a.YML", yaml.replace('⏎', '\n'), Limits.defaults());
  }
}
