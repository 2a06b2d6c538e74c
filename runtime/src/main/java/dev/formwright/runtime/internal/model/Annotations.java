package dev.formwright.runtime.internal.model;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * What a node says about itself: every keyword that holds no subschema, such as {@code title},
 * {@code default}, {@code minimum}, {@code x-jsf-presentation} and vendors' own.
 *
 * @param layers the base, then each branch. Those whose guards hold merge key by key.
 * @param computed a chain for each path that {@code x-jsf-logic-computedAttrs} sets, applied last
 */
public record Annotations(
    List<Guarded<JsonNode>> layers, Map<List<String>, List<Guarded<Operand>>> computed) {

  public static final Annotations NONE = new Annotations(List.of(), Map.of());

  /** The keyword that loading adds where it has turned that format into bounds. */
  public static final String INT32 = "x-formwright-int32";

  /** The chain of written values at a path, such as {@code "x-jsf-presentation", "inputType"}. */
  public List<Guarded<JsonNode>> chain(String... path) {
    List<Guarded<JsonNode>> chain = new ArrayList<>();
    for (Guarded<JsonNode> layer : layers) {
      JsonNode value = layer.value();
      for (String step : path) {
        value = value.path(step);
      }
      if (!value.isMissingNode()) {
        chain.add(layer.withValue(value));
      }
    }
    return Guarded.withoutOverridden(chain);
  }

  /** The value at a path when no branch applies, or a missing node. */
  public JsonNode base(String... path) {
    List<Guarded<JsonNode>> chain = chain(path);
    return !chain.isEmpty() && chain.get(0).guard().isAlways()
        ? chain.get(0).value()
        : MissingNode.getInstance();
  }

  /** Whether an OpenAPI document bounds the value with the format {@code int32}. */
  public boolean isInt32() {
    return base(INT32).booleanValue();
  }

  /** Whether the value is a password or {@code writeOnly}, be it only in a branch. */
  public boolean isSecret() {
    for (Guarded<JsonNode> layer : layers) {
      JsonNode own = layer.value();
      if (own.path("writeOnly").booleanValue()
          || own.path("format").asText().equals("password")
          || own.path("x-jsf-presentation").path("inputType").asText().equals("password")) {
        return true;
      }
    }
    return false;
  }
}
