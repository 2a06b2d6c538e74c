package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.conformance.ExactJson;
import dev.formwright.example.hr.EmploymentContract;
import dev.formwright.example.hr.EmploymentContractForm;
import dev.formwright.example.hr.benefits.Spain;
import dev.formwright.example.hr.benefits.SpainForm;
import dev.formwright.example.hr.benefits.SpainValidator;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationException;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Generated types with the embedded schema, and with fresh ones. */
class LiveTypesTest {
  private static final String NEW_TIER = "{\"benefits\":{\"health\":\"gold\",\"meals\":\"no\"}}";

  private static EmploymentContract.Builder draft() {
    return EmploymentContract.builder()
        .jobTitle("Analyst")
        .startDate(LocalDate.of(2027, 3, 1))
        .workSchedule(EmploymentContract.WorkSchedule.FULL_TIME)
        .hoursPerWeek(40)
        .annualSalary(3_600_000)
        .onCall(true)
        .workplace(place -> place.arrangement(EmploymentContract.Workplace.Arrangement.REMOTE));
  }

  private static ObjectNode contractSchema() {
    return (ObjectNode) ExactJson.read(Path.of("src/main/schemas/employment-contract.schema.json"));
  }

  @Test
  void forcedValuesFollowTheOthersAndHiddenOnesGo() {
    EmploymentContract contract = draft().withForcedValues().build();
    assertThat(
            contract.toBuilder()
                .annualSalary(5_000_000)
                .withForcedValues()
                .build()
                .onCallAllowance())
        .isEqualTo(50_000);
    assertThat(contract.toBuilder().onCall(false).withoutHiddenValues().build().onCallAllowance())
        .isNull();
    assertThat(contract.formState().field("/on_call_allowance").isForced()).isTrue();
    assertThat(EmploymentContract.builder().formState().field("/on_call_allowance").isVisible())
        .isFalse();
  }

  @Test
  void tellsWhetherALiveSchemaIsTheCompiledOne() {
    ObjectNode live = contractSchema();
    live.set("title", live.remove("title"));
    assertThat(EmploymentContractForm.isCurrent(live)).isTrue();
    assertThat(EmploymentContractForm.isCurrent(Schema.parse(live.toString()))).isTrue();
    live.withObject("/properties/hours_per_week").put("maximum", 48);
    assertThat(EmploymentContractForm.isCurrent(live)).isFalse();
    assertThat(EmploymentContractForm.isCurrent(Schema.parse(live.toString()))).isFalse();
    assertThat(
            draft()
                .hoursPerWeek(45)
                .withForcedValues()
                .build(Schema.parse(live.toString()))
                .hoursPerWeek())
        .isEqualTo(45);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          hours_per_week | 37.5
          hours_per_week | "40"
          signing_bonus  | null
          work_schedule  | "shifts"
          start_date     | "next week"
          added_later    | 1
          """)
  void whatAFreshSchemaAllowsButTheTypeCannotHoldIsAViolation(String name, String value) {
    ObjectNode json = (ObjectNode) draft().withForcedValues().toJson();
    json.set(name, ExactJson.parse(value));
    assertThat(violations(() -> EmploymentContract.fromJson(json, Schema.parse("{}"))))
        .containsExactly("/" + name + " javaType");
  }

  @Test
  void anOpenTypeHoldsANewTierThatValidatorsStillRefuse() {
    Spain read = Spain.fromJson(NEW_TIER);
    assertThat(read.benefits().health().isKnown()).isFalse();
    assertThat(read.benefits().meals()).isEqualTo(Spain.Benefits.Meals.NO);
    assertThat(read.toBuilder().build().toJsonString()).isEqualTo(NEW_TIER);
    assertThat(SpainValidator.INSTANCE.validate(NEW_TIER).isValid()).isFalse();
    assertThat(violations(() -> read.toBuilder().build(SpainForm.schema())))
        .containsExactly("/benefits/health oneOf");
  }

  @Test
  void anOpenTypeExcusesNothingElse() {
    assertThat(violations(() -> Spain.fromJson("{\"benefits\":{\"health\":\"gold\"}}")))
        .contains("/benefits/meals required");
    assertThat(violations(() -> Spain.fromJson(NEW_TIER.replace("\"gold\"", "7"))))
        .containsExactly("/benefits/health type");
    ObjectNode closed =
        ((ObjectNode) draft().withForcedValues().toJson()).put("work_schedule", "shifts");
    assertThat(violations(() -> EmploymentContract.fromJson(closed)))
        .containsExactly("/work_schedule oneOf");
  }

  private static List<String> violations(Runnable action) {
    try {
      action.run();
      return List.of();
    } catch (ValidationException refused) {
      return refused.result().violations().stream()
          .map(each -> each.pointer() + " " + each.keyword())
          .toList();
    }
  }
}
