package dev.formwright.runtime;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;

/** The messages at one place in a payload and below it. */
final class FormErrors {
  private final Map<Object, FormErrors> children = new LinkedHashMap<>();
  private final List<String> own = new ArrayList<>();

  void add(List<Object> path, String message) {
    FormErrors place = this;
    for (Object step : path) {
      place = place.children.computeIfAbsent(step, unused -> new FormErrors());
    }
    place.own.add(message);
  }

  /** As a browser form has them: one message for each field. */
  JsonNode toRootJson() {
    if (!own.isEmpty()) {
      return members(FormErrors::toJson).put("", lastMessage());
    }
    return children.isEmpty() ? JsonNodeFactory.instance.objectNode() : toJson();
  }

  /** As Remote's API has them: all messages of each field. */
  JsonNode toErrorBody() {
    return JsonNodeFactory.instance.objectNode().set("errors", membersWithAllMessages());
  }

  private JsonNode toJson() {
    if (children.isEmpty()) {
      return TextNode.valueOf(lastMessage());
    }
    return hasMembers()
        ? members(FormErrors::toJson)
        : items(FormErrors::toJson, ArrayNode::addNull);
  }

  private JsonNode allMessages() {
    if (hasMembers()) {
      return membersWithAllMessages();
    }
    // A list's own messages come last, so that its items keep their positions.
    ArrayNode list = items(FormErrors::allMessages, ArrayNode::addObject);
    own.forEach(list::add);
    return list;
  }

  private ObjectNode membersWithAllMessages() {
    ObjectNode members = members(FormErrors::allMessages);
    if (!own.isEmpty()) {
      own.forEach(members.putArray("")::add);
    }
    return members;
  }

  private String lastMessage() {
    return own.get(own.size() - 1);
  }

  private boolean hasMembers() {
    return children.keySet().stream().anyMatch(String.class::isInstance);
  }

  private ArrayNode items(Function<FormErrors, JsonNode> shape, Consumer<ArrayNode> addCleanItem) {
    ArrayNode items = JsonNodeFactory.instance.arrayNode();
    children.forEach(
        (step, child) -> {
          int index = (Integer) step;
          while (items.size() <= index) {
            addCleanItem.accept(items);
          }
          items.set(index, shape.apply(child));
        });
    return items;
  }

  private ObjectNode members(Function<FormErrors, JsonNode> shape) {
    ObjectNode members = JsonNodeFactory.instance.objectNode();
    children.forEach((step, child) -> members.set(step.toString(), shape.apply(child)));
    return members;
  }
}
