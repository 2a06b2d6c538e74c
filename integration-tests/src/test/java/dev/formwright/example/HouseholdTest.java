package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.entry;

import dev.formwright.example.hr.Household;
import dev.formwright.example.hr.HouseholdForm;
import dev.formwright.example.hr.HouseholdValidator;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.form.FieldOption;
import dev.formwright.runtime.form.FormState;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HouseholdTest {
  static final Schema SCHEMA = HouseholdForm.schema();
  static final Household HOUSEHOLD =
      Household.fromJson(
          """
          {"nationalId": "199012345678", "head": "ئارام",
           "members": [{"name": "ئارام", "photo": "photos/1.jpg"}, {"name": "ليلى"}]}""");

  @ParameterizedTest
  @CsvSource({
    "ckb-IQ, ناو, سەرۆکی خێزان",
    "ar, الاسم, رب الأسرة",
    "nkb, ناڤ, Head of the household",
    "tr, Name, Head of the household"
  })
  void labelsFallBackToEnglishAndThenTheTitle(String tag, String name, String head) {
    FormState state = SCHEMA.formState(HOUSEHOLD.toJson(), Locale.forLanguageTag(tag));

    assertThat(state.field("/members/0/name").label()).isEqualTo(name);
    assertThat(state.field("/head").label()).isEqualTo(head);
    assertThat(state.field("/members").label()).isEqualTo("Members");
  }

  @Test
  void theHeadIsOneOfTheMembers() {
    assertThat(SCHEMA.formState(HOUSEHOLD.toJson()).field("/head").options())
        .map(FieldOption::label)
        .containsExactly("ئارام", "ليلى");
    assertThat(HouseholdValidator.INSTANCE.validate(HOUSEHOLD.toBuilder().head("عمر").toJson()))
        .hasToString("[/head: The option \"عمر\" is not valid.]");
  }

  @Test
  void photosArePresigned() {
    FormState state = SCHEMA.formState(HOUSEHOLD.toJson());

    assertThat(state.field("/members/1/photo").isUpload()).isTrue();
    assertThat(state.presign(photo -> photo.value().asText() + "?signature=1"))
        .containsExactly(entry("/members/0/photo", "photos/1.jpg?signature=1"));
  }
}
