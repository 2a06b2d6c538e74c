package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;

class HiringExampleTest {
  @Test
  void printsAContractAndEachKindOfViolation() {
    ByteArrayOutputStream printed = new ByteArrayOutputStream();

    HiringExample.run(new PrintStream(printed, true, StandardCharsets.UTF_8));

    assertThat(printed.toString(StandardCharsets.UTF_8))
        .contains(
            "\"on_call_allowance\" : 36000",
            "/start_date: Required field",
            "/hours_per_week: Part-time work is at most 30 hours a week.",
            "/signing_bonus: The bonus can be at most 900000 cents, a quarter of the salary.",
            "/on_call_allowance: The only accepted value is 36000.",
            "/workplace/office_city: Not allowed");
  }
}
