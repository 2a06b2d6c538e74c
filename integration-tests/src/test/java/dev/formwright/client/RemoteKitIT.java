package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.conformance.CaseGroup;
import dev.formwright.conformance.CorpusForms;
import dev.formwright.conformance.ExactJson;
import dev.formwright.runtime.Schema;
import dev.formwright.samples.Samples;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class RemoteKitIT {
  private static final int PER_FORM = Integer.getInteger("formwright.walk", 60);

  @Test
  void theKitRefusesNothingThatTheRemoteProfileAccepts() throws Exception {
    List<CaseGroup> groups = CorpusForms.underRemoteProfile();
    List<Browser.Form> forms = groups.stream().map(RemoteKitIT::accepted).toList();
    JsonNode errors = Browser.KIT.errors(forms);

    List<String> refused = new ArrayList<>();
    for (int form = 0; form < forms.size(); form++) {
      List<? extends JsonNode> payloads = forms.get(form).payloads();
      assertThat(payloads)
          .as(groups.get(form).description())
          .hasSizeGreaterThan(9)
          .hasSameSizeAs(errors.get(form));
      for (int i = 0; i < payloads.size(); i++) {
        if (!errors.get(form).get(i).isEmpty()) {
          refused.add(
              groups.get(form).description()
                  + " gave "
                  + errors.get(form).get(i)
                  + " for "
                  + payloads.get(i));
        }
      }
    }
    assertThat(refused).isEmpty();
  }

  /** Shows that the comparison can fail. */
  @Test
  void theKitRefusesWhatOnlyTheLibraryAccepts() throws Exception {
    JsonNode schema =
        ExactJson.singleQuoted(
            "{'properties': {'name': {'type': 'string', 'x-jsf-presentation': {'inputType': 'text'}}}, 'required': ['name']}");
    JsonNode payload = ExactJson.singleQuoted("{'name': ''}");

    assertThat(Schema.parse(schema.toString()).isValid(payload)).isTrue();
    assertThat(
            Browser.KIT
                .errors(List.of(new Browser.Form(schema, List.of(payload))))
                .at("/0/0/name")
                .asText())
        .isEqualTo("Required field");
  }

  private static Browser.Form accepted(CaseGroup group) {
    List<JsonNode> samples = Samples.parse(group.schema(), group.options()).list(5);
    List<JsonNode> starts = new ArrayList<>(samples);
    group.tests().stream()
        .filter(test -> test.get("valid").asBoolean())
        .forEach(test -> starts.add(test.get("data")));
    List<JsonNode> payloads = new ArrayList<>(samples);
    payloads.addAll(
        new FormWalk(Schema.parse(group.schema(), group.options()), new Random(1))
            .from(starts, PER_FORM));
    return new Browser.Form(ExactJson.parse(group.schema()), payloads);
  }
}
