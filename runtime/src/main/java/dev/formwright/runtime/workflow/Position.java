package dev.formwright.runtime.workflow;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.Objects;

/**
 * Where one payload is in its workflow. The application stores it, and {@link Machine#position}
 * reads it back.
 *
 * @param workflow the id of the workflow
 * @param state stored by its {@code toString()}, which is the name in the workflow file
 */
public record Position<S>(String workflow, S state, int sequence) {
  static final int VERSION = 1;

  public Position {
    Objects.requireNonNull(workflow, "workflow");
    Objects.requireNonNull(state, "state");
  }

  /** {@code {"version":1,"workflow":"standard","state":"saved","sequence":1}}, as a new tree. */
  public JsonNode toJson() {
    return JsonNodeFactory.instance
        .objectNode()
        .put("version", VERSION)
        .put("workflow", workflow)
        .put("state", state.toString())
        .put("sequence", sequence);
  }

  public String toJsonString() {
    return JsonWriter.write(toJson());
  }
}
