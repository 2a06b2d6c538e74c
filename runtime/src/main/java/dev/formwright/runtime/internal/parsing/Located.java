package dev.formwright.runtime.internal.parsing;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A JSON value that knows where it, and everything inside it, was written. Compared by identity.
 */
public final class Located {
  private final JsonNode value;
  private final Location location;
  private final Map<String, Located> members;
  private final List<Located> items;

  private Located(
      JsonNode value, Location location, Map<String, Located> members, List<Located> items) {
    this.value = value;
    this.location = location;
    this.members = members;
    this.items = items;
  }

  public static Located object(Map<String, Located> members, Location location) {
    ObjectNode value = JsonNodeFactory.instance.objectNode();
    members.forEach((name, member) -> value.set(name, member.value));
    return new Located(
        value, location, Collections.unmodifiableMap(new LinkedHashMap<>(members)), List.of());
  }

  public static Located array(List<Located> items, Location location) {
    ArrayNode value = JsonNodeFactory.instance.arrayNode(items.size());
    items.forEach(item -> value.add(item.value));
    return new Located(value, location, Map.of(), List.copyOf(items));
  }

  /** Places a value, and all that is inside it, at one position. */
  public static Located of(JsonNode value, Location location) {
    if (value.isObject()) {
      Map<String, Located> members = new LinkedHashMap<>();
      for (Map.Entry<String, JsonNode> member : value.properties()) {
        members.put(member.getKey(), of(member.getValue(), below(location, member.getKey())));
      }
      return object(members, location);
    }
    if (value.isArray()) {
      List<Located> items = new ArrayList<>();
      for (JsonNode item : value) {
        items.add(of(item, below(location, Integer.toString(items.size()))));
      }
      return array(items, location);
    }
    return new Located(value, location, Map.of(), List.of());
  }

  private static Location below(Location parent, String name) {
    return new Location(
        parent.file(), parent.line(), parent.column(), Pointers.append(parent.pointer(), name));
  }

  public JsonNode value() {
    return value;
  }

  /** Where the value starts; for a member of an object, where its name does. */
  public Location location() {
    return location;
  }

  /** The members in written order; none unless this is an object. */
  public Map<String, Located> members() {
    return members;
  }

  /** The items; none unless this is an array. */
  public List<Located> items() {
    return items;
  }

  public @Nullable Located get(String name) {
    return members.get(name);
  }

  /** The value at a JSON Pointer into this one. */
  public @Nullable Located at(String pointer) {
    Located at = this;
    for (String token : Pointers.split(pointer)) {
      at = at == null ? null : at.step(token);
    }
    return at;
  }

  /** The member or item that one token of a JSON Pointer leads to. */
  public @Nullable Located step(String token) {
    boolean item =
        !items.isEmpty()
            && token.matches("0|[1-9][0-9]{0,8}")
            && Integer.parseInt(token) < items.size();
    return item ? items.get(Integer.parseInt(token)) : get(token);
  }

  public boolean has(String name) {
    return members.containsKey(name);
  }
}
