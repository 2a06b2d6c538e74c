package dev.formwright.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.entry;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.form.FieldOption;
import dev.formwright.runtime.form.FormState;
import dev.formwright.runtime.problem.Problem;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DirectivesTest {
  private static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }

  private static Schema withProperties(String properties) {
    return Schema.parse(("{'properties': {" + properties + "}}").replace('\'', '"'));
  }

  private static Schema withMetadata(String metadata) {
    return withProperties("'name': {'type': 'string'},\n'a': {'__metadata':\n" + metadata + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      value = {
        "{'__labels': {'ckb': 'ناو', 'en': 'Name'}} | missing-label",
        "{'__labels': 'Name'} | invalid-directive",
        "{'__isUpload': 'yes'} | invalid-directive",
        "{'__enumFrom': []} | invalid-directive",
        "{'__enumFrom': ['nmae']} | unknown-option-source",
        "{'__enumFrom': 'nobody'} | unknown-option-source",
        "{'__validationApi': '/check'} | invalid-directive",
        "{'__validationApi': 'ftp://example.com/check'} | invalid-directive"
      })
  void refusesABrokenDirectiveAtItsLine(String metadata, String id) {
    assertThatThrownBy(() -> withMetadata(metadata))
        .hasMessageContaining("schema.json:3:")
        .hasMessageContaining("[" + id + "]");
  }

  @Test
  void warnsOfUnknownAndMisplacedDirectivesOnly() {
    assertThat(withMetadata("{'__isUpload': true, 'owner': 'hr'}").warnings()).isEmpty();
    assertThat(withMetadata("{'__isUplod': true}").warnings())
        .singleElement()
        .asString()
        .contains("[unknown-directive]", "Did you mean \"__isUpload\"?");
    assertThat(withProperties("'a': {'__isUpload': true}").warnings())
        .extracting(Problem::id)
        .containsExactly("unknown-directive");
  }

  @Test
  void labelsFollowTheClosestTagInOptionsToo() {
    String labels =
        "'__metadata': {'__labels': {'ckb': 'بەڵێ', 'ar': 'نعم', 'ar_IQ': 'إي', 'en': 'Yes'}}";
    Schema schema = withProperties("'a': {'oneOf': [{'const': 'y', " + labels + "}]}");
    assertThat(Stream.of("ar-IQ", "ar-EG", "ckb-Arab-IQ", "arn"))
        .map(tag -> schema.formState(json("{}"), Locale.forLanguageTag(tag)))
        .map(state -> state.field("/a").options().get(0).label())
        .containsExactly("إي", "نعم", "بەڵێ", "Yes");
  }

  @Test
  void offersEachEnteredValueOnce() {
    Schema schema =
        withProperties(
            """
            'names': {'type': 'array'},
            'one': {'type': ['string', 'null'], '__metadata': {'__enumFrom': ['names']}},
            'many': {'type': 'array', '__metadata': {'__enumFrom': ['names']}}
            """);
    FormState state = schema.formState(json("{'names': ['b', 'a', '', null, 'b']}"));
    assertThat(state.field("/one").options()).map(FieldOption::label).containsExactly("b", "a");
    assertThat(state.field("/many").options()).map(FieldOption::label).containsExactly("b", "a");
  }

  @Test
  void pathsInAReferencedFileStartAtItsRoot() {
    String team = "{'properties': {'all': {}, 'lead': {'__metadata': {'__enumFrom': ['all']}}}}";
    Schema schema =
        Schema.parse(
            "teams.json",
            Map.of(
                "teams.json",
                "{\"items\": {\"$ref\": \"team.json\"}}",
                "team.json",
                json(team).toString()),
            SchemaOptions.defaults());
    assertThat(schema.validate(json("[{'all': ['a'], 'lead': 'a'}, {'lead': 'a'}]")).violations())
        .map(Violation::pointer)
        .containsExactly("/1/lead");
  }

  @Test
  void handsEachUploadedFileToThePresigner() {
    Schema schema =
        withProperties(
            """
            'scans': {'type': 'array', 'items': {'type': 'string'}, '__metadata': {'__isUpload': true}},
            'none': {'type': 'array', '__metadata': {'__isUpload': true}},
            'photo': {'type': 'string', '__metadata': {'__isUpload': true}},
            'name': {'type': 'string', '__metadata': {'__isUpload': false}}
            """);
    FormState state = schema.formState(json("{'scans': ['a', '', 'b'], 'none': [], 'name': 'n'}"));
    assertThat(state.presign(file -> "signed/" + file.value().asText()))
        .containsExactly(entry("/scans/0", "signed/a"), entry("/scans/2", "signed/b"));
    assertThat(state.field("/photo").toJson().path("isUpload").booleanValue()).isTrue();
  }
}
