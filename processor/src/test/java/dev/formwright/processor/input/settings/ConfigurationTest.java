package dev.formwright.processor.input.settings;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.limit.Limit;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ConfigurationTest {
  @TempDir Path base;

  private Configuration of(String... overrides) {
    return new Configuration(
        Stream.of(overrides).map(Choice::parseOverride).toList(), base::resolve);
  }

  @Test
  void laterValuesWinAndListsAddUp() {
    Configuration configuration =
        of(
            "**:defaultDraft=7",
            "**:operators=a, b",
            "old/*.json:defaultDraft=4",
            "old/*.json:operators=c",
            "old/:limits=nesting=9");

    SchemaOptions old = configuration.settingsFor("old/x.json").schemaOptions();
    assertThat(old.defaultDraft()).isEqualTo(Draft.DRAFT_4);
    assertThat(old.operators()).containsExactly("a", "b", "c");
    assertThat(old.limits().get(Limit.NESTING)).isEqualTo(9);
    SchemaOptions other = configuration.settingsFor("x.json").schemaOptions();
    assertThat(other.defaultDraft()).isEqualTo(Draft.DRAFT_7);
    assertThat(other.operators()).containsExactly("a", "b");
  }

  @Test
  void namesApplyToTheFileBeforeTheHash() {
    Configuration configuration =
        of("**:typeNames=a.json#/properties/x=y=Pair", "b.json:existingTypes=#=com.acme.Money");

    assertThat(configuration.settingsFor("a.json").typeOptions().typeNames())
        .isEqualTo(Map.of("/properties/x=y", "Pair"));
    TypeOptions second = configuration.settingsFor("b.json").typeOptions();
    assertThat(second.typeNames()).isEmpty();
    assertThat(second.existingTypes()).isEqualTo(Map.of("", "com.acme.Money"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "*:dialect=standart | Did you mean \"standard\"?",
        "*:defaultDraft=2020 | Use one of: 4, 6, 7, 2019-09, 2020-12.",
        "*:bigIntegers=yes | Use one of: true, false.",
        "*:bigInteger=true | Did you mean \"bigIntegers\"?",
        "*:limits=nestin=3 | Did you mean \"nesting\"?",
        "*:limits=size=0 | Use a whole number from 1",
        "*:limits=size | Give NAME=NUMBER",
        "*:refMappings=https://schemas.example/=absent | which is no folder",
        "*:typeNames=a.json#/x=class | no Java keyword",
        "*:memberNames=a.json#/x=a.b | Use an identifier",
        "*:typeNames=a.json=Name | Give FILE#POINTER=NAME",
        "dialect=form | FILES:PARAMETER=VALUE"
      })
  void mistakeSaysWhatToDo(String override, String advice) {
    assertThatThrownBy(() -> of(override))
        .isInstanceOf(ConfigurationException.class)
        .hasMessageContaining(advice);
  }

  @ParameterizedTest
  @CsvSource({
    "*.json, a.json, true",
    "*.json, x/a.json, false",
    "**/a.json, a.json, true",
    "**/a.json, x/y/a.json, true",
    "**/a.json, xa.json, false",
    "x\\?.json, x/a.json, true",
    "./a (1).json, a (1).json, true",
    "a.json, A.json, false",
    "a.json, a-json, false"
  })
  void patterns(String pattern, String file, boolean matches) {
    assertThat(new FilePattern(pattern).matches(file)).isEqualTo(matches);
  }
}
