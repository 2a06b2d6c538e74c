package dev.formwright.messages;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.example.hr.EmploymentContractValidator;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.check.Fault;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.ResourceBundle;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class TranslationTest {
  private static final String BUNDLE = "messages.forms";
  private static final ValidationResult RESULT =
      EmploymentContractValidator.INSTANCE.validate(
          """
          {"job_title": "x", "start_date": "soon", "work_schedule": "part_time", "hours_per_week": 40,
           "annual_salary": "much", "workplace": {"arrangement": "remote"}}
          """);

  @Test
  void translatesWhatTheBundleHasAndLeavesTheRest() throws IOException {
    assertThat(RESULT.formErrors(BUNDLE, Locale.CANADA_FRENCH))
        .isEqualTo(
            new ObjectMapper()
                .readTree(
                    """
                    {"on_call": "Champ obligatoire",
                     "job_title": "Saisissez au moins 2 caractères, s'il vous plaît",
                     "start_date": "Must be a valid date in yyyy-mm-dd format.",
                     "hours_per_week": "Un temps partiel compte au plus 30 heures.",
                     "annual_salary": "La valeur doit être un nombre"}
                    """));
  }

  @Test
  void translatesEachNameInAListOfTypes() {
    Violation violation =
        Schema.parse("{\"type\": [\"integer\", \"null\"]}").validate("true").violations().get(0);

    assertThat(violation.message(ResourceBundle.getBundle(BUNDLE, Locale.FRENCH)))
        .isEqualTo("La valeur doit être un nombre ou null");
  }

  @Test
  void translatesAroundASecret() {
    Schema schema = Schema.parse("{\"writeOnly\": true, \"enum\": [1, 2]}");

    assertThat(schema.validate("3").violations().get(0).message(BUNDLE, Locale.FRENCH))
        .isEqualTo("Option inconnue : ***");
  }

  @Test
  void aLanguageWithoutABundleGetsEnglishWhateverTheDefaultLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.FRENCH);
    try {
      assertThat(RESULT.formErrors(BUNDLE, Locale.JAPANESE)).isEqualTo(RESULT.formErrors());
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void theManualListsEveryKeyWithItsText() throws IOException {
    assertThat(Files.readAllLines(Path.of("../docs/messages.md")))
        .containsAll(
            Stream.of(Fault.values())
                .map(
                    each ->
                        "formwright."
                            + each.name().toLowerCase(Locale.ROOT)
                            + "="
                            + each.template())
                .toList());
  }
}
