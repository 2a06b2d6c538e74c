package dev.formwright.runtime.internal.parsing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.annotation.JsonView;
import com.fasterxml.jackson.core.JsonParser;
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
import org.junit.jupiter.params.provider.ValueSource;
import org.snakeyaml.engine.v2.api.LoadSettings;
import org.yaml.snakeyaml.Yaml;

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
      {a: &a:b 1, b: *a:b, c: &v1.0 2, d: *v1.0} | {"a":1,"b":1,"c":2,"d":2}
      [::1, :a, {"b" :1}, {c: :d}]            | ["::1",":a",{"b":1},{"c":":d"}]
      [http://h/?q=1, ?x, "\\/"]              | ["http://h/?q=1","?x","/"]
      a:\t1⏎\t⏎b:\t"x"\t# note                | {"a":1,"b":"x"}
      ['x *.json &a:b', "y, :z *\\/"]         | ["x *.json &a:b","y, :z */"]
      a &b: c                                 | {"a &b":"c"}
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
      a: 1⏎b:\u00A02⏎c: 3 | 2:2: [syntax] A no-break space follows
      a:⏎  b: 1⏎ c: 2    | 3:2: [syntax] This does not fit
      a: [1              | 1:6: [syntax] The YAML is malformed
      """)
  void namesCauseAndPosition(String yaml, String problem) {
    assertThatThrownBy(() -> read(yaml))
        .isInstanceOf(SchemaException.class)
        .hasMessageStartingWith("a.YML:" + problem);
  }

  @Test
  void keepsUnicodeLineSeparatorsAndPrivateUseCharacters() {
    assertThat(read("[::1, a\u0085b\u2028c, \"\uE000\\uE001\\L\"]").value())
        .extracting(JsonNode::textValue)
        .containsExactly("::1", "a\u0085b\u2028c", "\uE000\uE001\u2028");
  }

  @Test
  void refusesWhatTheParserWouldCrawlThrough() {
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
  void namesTheDependencyWhereItIsAbsent() {
    assertThatThrownBy(() -> readWith(JsonNode.class, "a: 1"))
        .cause()
        .hasMessageContainingAll(
            "org.snakeyaml:snakeyaml-engine",
            "com.fasterxml.jackson.dataformat:jackson-dataformat-yaml");
  }

  @ParameterizedTest
  @ValueSource(classes = {Yaml.class, LoadSettings.class})
  void eitherLibraryWillDo(Class<?> library) throws Exception {
    assertThat(readWith(library, "a: &a:b 1\nb: [*a:b, ::1]"))
        .isEqualTo("{\"a\":1,\"b\":[1,\"::1\"]}");
    assertThatThrownBy(() -> readWith(library, "a: [1"))
        .cause()
        .hasMessageContaining("1:6: [syntax]");
  }

  /** Reads with no other jars than the library's and Jackson's. */
  private static String readWith(Class<?> library, String yaml) throws Exception {
    URL[] jars =
        Stream.of(library, SourceReader.class, JsonNode.class, JsonParser.class, JsonView.class)
            .map(type -> type.getProtectionDomain().getCodeSource().getLocation())
            .toArray(URL[]::new);
    try (URLClassLoader loader = new URLClassLoader(jars, ClassLoader.getPlatformClassLoader())) {
      Class<?> limits = loader.loadClass(Limits.class.getName());
      Object defaults = limits.getMethod("defaults").invoke(null);
      var read =
          loader
              .loadClass(SourceReader.class.getName())
              .getMethod("read", String.class, String.class, limits);

      Object root = read.invoke(null, "a.yaml", yaml, defaults);
      return root.getClass().getMethod("value").invoke(root).toString();
    }
  }

  private static Located read(String yaml) {
    return SourceReader.read("a.YML", yaml.replace('⏎', '\n'), Limits.defaults());
  }
}
