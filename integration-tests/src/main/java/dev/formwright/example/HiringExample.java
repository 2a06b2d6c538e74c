package dev.formwright.example;

import dev.formwright.example.hr.EmploymentContract;
import dev.formwright.example.hr.EmploymentContract.WorkSchedule;
import dev.formwright.example.hr.EmploymentContract.Workplace.Arrangement;
import dev.formwright.example.hr.EmploymentContractValidator;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Violation;
import java.io.PrintStream;
import java.time.LocalDate;

/** Builds a contract, then checks one that a client sent. */
public final class HiringExample {
  private static final String BAD_REQUEST =
      """
      {
        "job_title": "Site reliability engineer",
        "work_schedule": "part_time",
        "hours_per_week": 38,
        "annual_salary": 3600000,
        "signing_bonus": 1500000,
        "on_call": true,
        "on_call_allowance": 50000,
        "workplace": {"arrangement": "remote", "office_city": "Porto"}
      }
      """;

  private HiringExample() {}

  public static void main(String[] arguments) {
    run(System.out);
  }

  static void run(PrintStream out) {
    out.println("A valid contract:");
    out.println(contract().toJson().toPrettyString());

    ValidationResult result = EmploymentContractValidator.INSTANCE.validate(BAD_REQUEST);
    out.println();
    out.println("The violations of a bad one:");
    for (Violation violation : result.violations()) {
      out.println("  " + violation.pointer() + ": " + violation.message());
    }
  }

  private static EmploymentContract contract() {
    return EmploymentContract.builder()
        .jobTitle("Site reliability engineer")
        .startDate(LocalDate.of(2027, 3, 1))
        .workSchedule(WorkSchedule.PART_TIME)
        .hoursPerWeek(24)
        .annualSalary(3_600_000)
        .onCall(true)
        .workplace(place -> place.arrangement(Arrangement.HYBRID).officeCity("Porto"))
        // The form fixes the on-call allowance, so its own rule does the arithmetic.
        .withForcedValues()
        .build();
  }
}
