package dev.formwright.example;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import dev.formwright.runtime.RemoteProtocol;
import dev.formwright.runtime.RemoteValidator;
import dev.formwright.runtime.Schema;
import dev.formwright.runtime.ValidationResult;
import dev.formwright.runtime.Violation;
import dev.formwright.runtime.form.Field;
import java.io.IOException;
import java.net.URI;
import java.net.http.HttpRequest;
import java.time.Duration;
import java.util.Map;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class RemoteValidationTest {
  private static final RemoteValidator REMOTE =
      RemoteValidator.allowing(LoopbackRegistry.HOST).withTimeout(Duration.ofMinutes(1));

  private LoopbackRegistry registry;

  @BeforeEach
  void start() throws IOException {
    registry = new LoopbackRegistry();
  }

  @AfterEach
  void stop() {
    registry.close();
  }

  private Schema askingFor(String behaviour) {
    return Schema.parse(
        """
        {"properties": {"ids": {"items": {"type": "string", "__metadata": {"__validationApi": "%s"}}}}}"""
            .formatted(registry.address(behaviour)));
  }

  private ValidationResult ask(RemoteValidator remote, String behaviour, Object... ids) {
    return remote
        .validate(askingFor(behaviour), new ObjectMapper().valueToTree(Map.of("ids", ids)))
        .join();
  }

  private static void assertUnchecked(ValidationResult result, String cause) {
    assertThat(result.isValid()).isFalse();
    assertThat(result.violations())
        .allMatch(each -> each.keyword().equals("unchecked") && each.message().contains(cause));
  }

  @Test
  void ordinaryValidationCallsNobody() {
    assertThat(askingFor("422").validate("{\"ids\": [\"1\"]}").isValid()).isTrue();
    assertThat(registry.requests).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(strings = {"200", "202"})
  void postsTheFieldAndItsValue(String status) {
    assertThat(ask(REMOTE, status, "ئارام \"1\"").isValid()).isTrue();
    assertThat(registry.requests)
        .containsExactly("POST {\"field\":\"ids.0\",\"value\":\"ئارام \\\"1\\\"\"}");
  }

  @ParameterizedTest
  @CsvSource({"400, غير مسجل", "422, غير مسجل", "html, The value is not valid"})
  void aRefusalIsAViolation(String behaviour, String message) {
    ValidationResult result = ask(REMOTE, behaviour, "1");

    assertThat(result.violations()).map(Violation::keyword).containsExactly("validationApi");
    assertThat(result.formErrors()).hasToString("{\"ids\":[\"" + message + "\"]}");
  }

  @ParameterizedTest
  @CsvSource({"404, status 404", "500, status 500", "redirect, status 307", "endless, too large"})
  void anyOtherReplyIsNoVerdict(String behaviour, String cause) {
    assertUnchecked(ask(REMOTE, behaviour, "1"), cause);
    assertThat(registry.requests).hasSize(1);
  }

  @Test
  void theReplyLimitCanBeSet() {
    assertUnchecked(ask(REMOTE.withReplyLimit(5), "200", "1"), "too large");
  }

  @ParameterizedTest
  @ValueSource(strings = {"stall", "stall-in-body"})
  void oneDeadlineCoversQueueHeadersAndBody(String behaviour) {
    RemoteValidator impatient = REMOTE.withTimeout(Duration.ofMillis(400)).withConcurrency(1);
    ValidationResult result = ask(impatient, behaviour, "1", "2", "3");

    assertUnchecked(result, "in time");
    assertThat(result.violations()).hasSize(3);
    assertThat(registry.requests).hasSizeLessThan(2);
  }

  @Test
  void callsAreBounded() {
    assertThat(ask(REMOTE.withConcurrency(2), "slow", "1", "2", "3", "4", "5", "6").isValid())
        .isTrue();
    assertThat(registry.requests).hasSize(6);
    assertThat(registry.mostAtOnce.get()).isBetween(1, 2);
  }

  @Test
  void hostsAreComparedWhole() {
    RemoteValidator others = RemoteValidator.allowing("127.0.0", "0.0.1", "127.0.0.1:1", "*");
    assertUnchecked(ask(others, "200", "1"), "not allowed");
    assertThat(registry.requests).isEmpty();

    RemoteValidator onePort = RemoteValidator.allowing(registry.authority());
    assertThat(ask(onePort.withTimeout(Duration.ofMinutes(1)), "200", "1").isValid()).isTrue();
  }

  @Test
  void aValueThatHasFailedIsNotSent() {
    assertThat(ask(REMOTE, "422", 1, "2").violations())
        .map(Violation::keyword)
        .containsExactly("type", "validationApi");
    assertThat(registry.requests).hasSize(1);
  }

  @Test
  void theProtocolCanBeReplaced() {
    RemoteProtocol lookUp =
        new RemoteProtocol() {
          @Override
          public HttpRequest.Builder request(URI address, Field field) {
            return HttpRequest.newBuilder(registry.address("404"));
          }

          @Override
          public String violation(int status, byte[] body) {
            return status == 404 ? "No such card" : null;
          }
        };
    JsonNode household = HouseholdTest.HOUSEHOLD.toJson();

    assertThat(REMOTE.withProtocol(lookUp).validate(HouseholdTest.SCHEMA, household).join())
        .hasToString("[/nationalId: No such card]");
    assertUnchecked(
        RemoteValidator.allowing()
            .withProtocol(lookUp)
            .validate(HouseholdTest.SCHEMA, household)
            .join(),
        "not allowed");
    assertThat(registry.requests).containsExactly("GET ");
  }
}
