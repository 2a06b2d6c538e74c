package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.Payloads;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.config.SchemaOptions;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Loads workflows from texts in which ' stands for ". */
final class Workflows {
  private static final String SCHEMA =
      """
      {"type": "object", "properties": {"cost": {"type": "integer"}, "note": {}, "a.b": {},
        "contact": {"properties": {"email": {"type": "string"}}}}}
      """;

  private Workflows() {}

  /** The main file, then the names and texts of others in turn. */
  static Workflow parse(String main, String... others) {
    Map<String, String> texts = new HashMap<>(Map.of("payload.json", SCHEMA));
    texts.put("main.workflow.json", main.replace('\'', '"'));
    for (int i = 0; i < others.length; i += 2) {
      texts.put(others[i], others[i + 1].replace('\'', '"'));
    }
    return Workflow.parse("main.workflow.json", texts, SchemaOptions.defaults());
  }

  /** The workflow "standard", whose transitions start on line 2. */
  static Workflow of(String... transitions) {
    return parse(
        "{'id': 'standard', 'schema': 'payload.json', 'transitions': [\n"
            + String.join(",\n", transitions)
            + "]}");
  }

  /** A transition for the role "clerk", with further members. */
  static String step(String from, String event, String to, String... members) {
    List<String> all = new ArrayList<>(List.of(members));
    if (all.stream().noneMatch(member -> member.startsWith("'metadata'"))) {
      all.add("'metadata': {'roles': ['clerk']}");
    }
    return "{'state': '%s', 'event': '%s', 'transition_into': '%s', %s}"
        .formatted(from, event, to, String.join(", ", all));
  }

  static JsonNode json(String text) {
    return Payloads.parse(text.replace('\'', '"'), ValidationOptions.defaults());
  }
}
