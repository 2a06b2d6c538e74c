package dev.formwright.runtime.logic;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.internal.rules.LazyOperator;
import dev.formwright.runtime.internal.rules.RuleNumbers;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Turns a rule's values into what outside code sees. Lists and objects are copied, so changing one
 * harms no rule or payload.
 *
 * @param form the object whose null members read as NaN
 * @param keepsDigits whether a number inside a list or object is left unrounded. A computed {@code
 *     const} or {@code enum} needs that, since it is compared with the payload digit for digit.
 */
record Export(Budget budget, @Nullable JsonNode form, boolean keepsDigits) {

  JsonNode of(JsonNode value) {
    return value.isContainerNode() ? copy(value, 1) : scalar(value);
  }

  private JsonNode copy(JsonNode value, int depth) {
    if (!value.isContainerNode()) {
      return keepsDigits && RuleNumbers.hasTooManyDigits(value) ? value : scalar(value);
    }
    budget.enter(depth, 2L + value.size());
    if (value.isArray()) {
      ArrayNode copy = JsonNodeFactory.instance.arrayNode(value.size());
      for (JsonNode item : value) {
        budget.scan(item);
        copy.add(copy(item, depth + 1));
      }
      return copy;
    }
    ObjectNode copy = JsonNodeFactory.instance.objectNode();
    for (Map.Entry<String, JsonNode> member : value.properties()) {
      budget.scan(member.getValue());
      copy.set(member.getKey(), copy(Variables.member(value, member.getKey(), form), depth + 1));
    }
    return copy;
  }

  private static JsonNode scalar(JsonNode value) {
    return value instanceof LazyOperator.Opaque
        ? TextNode.valueOf(value.asText())
        : Js.result(value);
  }
}
