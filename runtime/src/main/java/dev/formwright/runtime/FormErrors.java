package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The messages at one place in a payload and below it. */
final class FormErrors {
  private final Map<Object, FormErrors> children = new LinkedHashMap<>();
  private @Nullable String own;

  void add(List<Object> path, String message) {
    FormErrors place = this;
    for (Object step : path) {
      place = place.children.computeIfAbsent(step, unused -> new FormErrors());
    }
    place.own = message;
  }

  JsonNode toRootJson() {
    if (own != null) {
      return members().put("", own);
    }
    return children.isEmpty() ? members() : toJson();
  }

  private JsonNode toJson() {
    if (children.isEmpty()) {
      return TextNode.valueOf(own);
    }
    if (children.keySet().iterator().next() instanceof String) {
      return members();
    }
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    children.forEach(
        (step, child) -> {
          int index = (Integer) step;
          while (items.size() <= index) {
            items.addNull();
          }
          items.set(index, child.toJson());
        });
    return items;
  }

  private ObjectNode members() {
    ObjectNode members = JsonNodeFactory.instance.objectNode();
    children.forEach((step, child) -> members.set(step.toString(), child.toJson()));
    return members;
  }
}
