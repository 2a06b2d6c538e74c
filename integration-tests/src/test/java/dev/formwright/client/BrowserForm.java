package dev.formwright.client;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** The example form in {@code @remoteoss/json-schema-form}, and payloads to try on it. */
final class BrowserForm {
  static final String VALID =
      """
      {"job_title":"Chef","start_date":"2027-03-01","work_schedule":"part_time","hours_per_week":24,\
      "annual_salary":3600000,"on_call":true,"on_call_allowance":36000,\
      "workplace":{"arrangement":"remote"}}""";

  private static final String CHANGES =
      """
      {"job_title": ["", "x", "👩‍🍳", "Head chef", 7, null],
       "start_date": ["2024-12-31", "2025-01-01", 20270301],
       "work_schedule": ["full_time", "weekends", 1],
       "hours_per_week": [7, 8, 30, 31, 35, 41, 24.5, "24"],
       "annual_salary": [499999, 500000, 3600099, 3600100],
       "signing_bonus": [-1, 0, 900000, 900001],
       "on_call": [false, "yes"],
       "on_call_allowance": [35999, 0],
       "workplace": [{}, "home", {"arrangement": "office"}, {"arrangement": "moon", "office_city": "Faro"},
         {"arrangement": "hybrid", "office_city": "Faro"}, {"arrangement": "remote", "office_city": "Faro"},
         {"arrangement": "remote", "desk": 4}],
       "nickname": ["Al"]}
      """;
  private static final ObjectMapper MAPPER = new ObjectMapper();
  private static JsonNode errors;

  private BrowserForm() {}

  /** The valid payload with each field changed or left out, and with each two of these slips. */
  static List<ObjectNode> payloads() throws IOException {
    List<Consumer<ObjectNode>> edits = new ArrayList<>();
    for (Map.Entry<String, JsonNode> field : MAPPER.readTree(CHANGES).properties()) {
      edits.add(payload -> payload.remove(field.getKey()));
      field.getValue().forEach(value -> edits.add(payload -> payload.set(field.getKey(), value)));
    }
    Set<ObjectNode> payloads = new LinkedHashSet<>();
    for (int first = 0; first < edits.size(); first++) {
      for (Consumer<ObjectNode> second : edits.subList(first, edits.size())) {
        ObjectNode payload = (ObjectNode) MAPPER.readTree(VALID);
        edits.get(first).andThen(second).accept(payload);
        payloads.add(payload);
      }
    }
    return List.copyOf(payloads);
  }

  /** What the library shows for each of the {@link #payloads}. */
  static synchronized JsonNode errors() throws IOException, InterruptedException {
    if (errors == null) {
      JsonNode schema = MAPPER.readTree(Frameworks.FORM.toFile());
      errors = Browser.LIBRARY.errors(List.of(new Browser.Form(schema, payloads()))).get(0);
    }
    return errors;
  }
}
