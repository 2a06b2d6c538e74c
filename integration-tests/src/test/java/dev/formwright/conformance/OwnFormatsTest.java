package dev.formwright.conformance;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.NamedFormat;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.Validator;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.problem.FormatException;
import dev.formwright.samples.NoSampleException;
import dev.formwright.samples.Samples;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;

public class OwnFormatsTest {
  private static final String SCHEMA =
      """
      {"type": "object", "required": ["account"], "properties": {
        "account": {"type": "string", "format": "iban"},
        "pairs": {"format": "even-length"},
        "day": {"type": "string", "format": "date"},
        "note": {"format": "unlisted"}}}""";
  private static final SchemaOptions DECLARED =
      SchemaOptions.defaults().withFormats(List.of("iban", "even-length", "date"));
  private static final ValidationOptions SUPPLIED =
      ValidationOptions.defaults()
          .withFormat("iban", text -> text.startsWith("PT"))
          .withFormat("date", "today"::equals)
          .withLimits(Limits.defaults());

  private static Engines engines;

  /** Registered as a service. */
  public static final class Even implements NamedFormat {
    @Override
    public String name() {
      return "even-length";
    }

    @Override
    public boolean matches(String text) {
      return text.length() % 2 == 0;
    }
  }

  @BeforeAll
  static void build() {
    List<JsonNode> tests =
        List.of(
            test("{'account': 'PT1', 'pairs': 'ab', 'day': 'today', 'note': 'x'}", true),
            test("{'account': 'PT1', 'pairs': 1}", true),
            test("{'account': 'ES1'}", false),
            test("{'account': 'PT1', 'pairs': 'a'}", false),
            test("{'account': 'PT1', 'day': '2026-01-31'}", false));
    engines =
        Engines.of(
            new CaseGroup("formats", CaseGroup.FILE, SCHEMA, DECLARED, SUPPLIED, tests, true));
  }

  @Test
  void optionsAndServicesSupplyThemToBothEngines() throws ReflectiveOperationException {
    Conformance.check(engines);
    assertThat(engines.generated().validate("{\"account\": \"ES1\"}", SUPPLIED))
        .hasToString("[/account: Must be a valid iban format]");
  }

  @Test
  void aMissingOneIsNoVerdict() throws ReflectiveOperationException {
    for (Validator engine : List.of(engines.evaluated(), engines.generated())) {
      assertThatThrownBy(() -> engine.validate("{\"account\": \"PT1\"}"))
          .isInstanceOf(FormatException.class)
          .hasMessageContaining("withFormat(\"iban\", ...)");
    }
  }

  @Test
  void samplesNeedTheFormatAndAValue() {
    Samples samples = Samples.parse(SCHEMA, DECLARED).with("/account", "PT1");
    assertThat(samples.withOptions(SUPPLIED).one()).hasToString("{\"account\":\"PT1\"}");
    assertThatThrownBy(samples::one)
        .isInstanceOf(NoSampleException.class)
        .hasMessageContaining("formats are supplied");
  }

  private static JsonNode test(String data, boolean valid) {
    return CaseGroup.test(ExactJson.parse(data.replace('\'', '"')), valid);
  }
}
