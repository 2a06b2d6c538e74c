package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.formwright.runtime.form.BenefitGroup;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class BenefitsExampleTest {
  @Test
  void aWithdrawnTierIsReportedAndReplacedByOneThatIsNewerThanTheBuild() throws Exception {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();
    try (BenefitsService service = new BenefitsService("iceland", "spain", "japan")) {
      BenefitsApi api = new BenefitsApi(service.address());
      BenefitsExample example =
          new BenefitsExample(api, new PrintStream(printed, true, StandardCharsets.UTF_8));

      example.enrol();
      assertThat(service.selections)
          .containsEntry("iceland", "{\"benefits\":\"complete\"}")
          .containsEntry("spain", "{\"benefits\":{\"health\":\"family\",\"meals\":\"card\"}}")
          .containsEntry("japan", "{\"benefits\":\"statutory\"}");

      service.schemas.compute(
          "spain",
          (country, text) ->
              text.replace("\"family\"", "\"household\"").replace("\"Family\"", "\"Household\""));
      assertThatThrownBy(() -> api.submit("spain", api.selection("spain")))
          .hasMessageContaining("422");
      assertThat(example.review("iceland").isStale()).isFalse();
      assertThat(example.review("japan").isStale()).isFalse();
      BenefitGroup health = example.review("spain").toChoose().get(0);

      example.reselectHealthInSpain(health.subGroups().get(1).tiers().get(0));
      assertThat(service.selections)
          .containsEntry("spain", "{\"benefits\":{\"health\":\"household\",\"meals\":\"card\"}}");
      assertThat(example.review("spain").isStale()).isFalse();
    }
    assertThat(printed.toString(StandardCharsets.UTF_8).lines())
        .containsExactly(
            "japan: locked to Statutory cover",
            "spain: family at /benefits/health was withdrawn",
            "spain: choose Health insurance from [Basic, Household, No health insurance]",
            "spain: the offer has changed since the build");
  }
}
