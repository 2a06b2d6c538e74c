package dev.formwright.client;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.example.hr.EmploymentContractForm;
import java.io.IOException;
import java.net.http.HttpResponse;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.AfterParameterizedClassInvocation;
import org.junit.jupiter.params.BeforeParameterizedClassInvocation;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.ValueSource;

@ParameterizedClass
@ValueSource(strings = {"boot-3", "boot-4"})
class SpringBootIT {
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static BootService service;

  @Parameter String module;

  @BeforeParameterizedClassInvocation
  static void start(String module) throws IOException {
    service = BootService.start(module);
  }

  @AfterParameterizedClassInvocation
  static void stop() {
    if (service != null) {
      service.close();
    }
  }

  @Test
  void takesAndReturnsARecord() throws Exception {
    HttpResponse<String> response = service.post("/contracts", BrowserForm.VALID);

    assertThat(response.statusCode()).isEqualTo(200);
    assertThat(response.body()).isEqualTo(BrowserForm.VALID);
  }

  @Test
  void answersViolationsWith422AndFormErrors() throws Exception {
    HttpResponse<String> response =
        service.post("/contracts", BrowserForm.VALID.replace("remote", "office"));

    assertThat(response.statusCode()).isEqualTo(422);
    assertThat(response.body()).isEqualTo("{\"workplace\":{\"office_city\":\"Required field\"}}");
  }

  @Test
  void leavesMalformedJsonToSpring() throws Exception {
    assertThat(service.post("/contracts", "{\"job_title\":").statusCode()).isEqualTo(400);
  }

  @Test
  void servesFormState() throws Exception {
    String values = "{\"on_call\":true,\"annual_salary\":3600000}";
    JsonNode state = EmploymentContractForm.schema().formState(MAPPER.readTree(values)).toJson();

    assertThat(service.post("/contracts/form", values).body()).isEqualTo(state.toString());
  }

  @Test
  void agreesWithTheBrowser() throws Exception {

    List<ObjectNode> payloads = BrowserForm.payloads();
    JsonNode browser = BrowserForm.errors();
    List<String> differences = new ArrayList<>();
    Set<Integer> statuses = new HashSet<>();

    for (int i = 0; i < payloads.size(); i++) {
      HttpResponse<String> response = service.post("/contracts", payloads.get(i).toString());
      statuses.add(response.statusCode());
      JsonNode server = MAPPER.readTree(response.statusCode() == 200 ? "{}" : response.body());
      if (!server.equals(browser.get(i))) {
        differences.add(payloads.get(i) + "\nbrowser " + browser.get(i) + "\nserver " + server);
      }
    }

    assertThat(statuses).containsExactlyInAnyOrder(200, 422);
    assertThat(differences).isEmpty();
  }
}
