package dev.formwright.processor.reasoning.payloadfinder;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A payload, with a member or item chosen for each wildcard that is in play. Payloads are never
 * changed: an edit copies the containers on its way.
 *
 * @param known the distances of claims that have been measured
 * @param earlier a view of the payload before one edit, whose measurements mostly still hold
 * @param edited the regions that the edit was in
 */
record View(
    JsonNode payload,
    Map<Address, Object> chosen,
    Map<Claim, Integer> known,
    @Nullable View earlier,
    long edited) {
  private View(JsonNode payload, Map<Address, Object> chosen) {
    this(payload, chosen, new HashMap<>(), null, -1L);
  }

  /** The view of the payload that an edit at the address gives. */
  View after(Address at, JsonNode changed) {
    return payload.isObject() && changed.isObject() && !at.isRoot()
        ? new View(changed, chosen, new HashMap<>(), this, at.region())
        : new View(changed, chosen);
  }

  static View of(JsonNode payload) {
    return new View(payload, Map.of());
  }

  /** This view with the measurements that still hold, and no link to the earlier one. */
  View settled() {
    Map<Claim, Integer> kept = new HashMap<>(earlier == null ? Map.of() : earlier.known);
    kept.keySet().removeIf(claim -> (claim.regions() & edited) != 0);
    return new View(payload, chosen, kept, null, -1L);
  }

  View choose(Address wildcard, Object key) {
    Map<Address, Object> more = new HashMap<>(chosen);
    more.put(wildcard, key);
    return new View(payload, more);
  }

  JsonNode get(Address at) {
    return switch (at.step()) {
      case ROOT -> payload;
      case OUTSIDE -> MissingNode.getInstance();
      case NAME -> TextNode.valueOf(key(at.parent()).toString());
      case MEMBER, OTHER_MEMBER -> get(at.parent()).path(key(at).toString());
      case ITEM, OTHER_ITEM, ANY_ITEM -> get(at.parent()).path((int) key(at));
    };
  }

  /** The names or indexes that a wildcard stands for here. */
  List<Object> keys(Address wildcard) {
    JsonNode container = get(wildcard.parent());
    List<Object> keys = new ArrayList<>();
    if (wildcard.isMember()) {
      container.properties().stream()
          .map(Map.Entry::getKey)
          .filter(name -> !wildcard.parent().knows(name))
          .forEach(keys::add);
    } else if (container.isArray()) {
      IntStream.range(wildcard.firstIndex(), container.size()).forEach(keys::add);
    }
    return keys;
  }

  /** A name or index that the wildcard could stand for next. */
  Object freshKey(Address wildcard) {
    JsonNode container = get(wildcard.parent());
    if (wildcard.isItem()) {
      return Math.max(wildcard.firstIndex(), container.isArray() ? container.size() : 0);
    }
    int number = 1;
    while (container.has("key" + number) || wildcard.parent().knows("key" + number)) {
      number++;
    }
    return "key" + number;
  }

  /** The payload with a value at the address, or with none there if it is the missing node. */
  JsonNode with(Address at, JsonNode value) {
    if (!at.isMember() && !at.isItem()) {
      return at.isRoot() && !value.isMissingNode() ? value : payload;
    }
    JsonNode container = get(at.parent());
    if (value.isMissingNode() && get(at).isMissingNode()) {
      return payload;
    }
    return with(at.parent(), replace(container, key(at), value));
  }

  static JsonNode replace(JsonNode container, Object key, JsonNode value) {
    if (key instanceof Integer index) {
      ArrayNode copy = JsonNodeFactory.instance.arrayNode();
      if (container instanceof ArrayNode items) {
        copy.addAll(items);
      }
      while (copy.size() <= index) {
        copy.add(value);
      }
      if (value.isMissingNode()) {
        copy.remove(index);
      } else {
        copy.set(index, value);
      }
      return copy;
    }
    ObjectNode copy = JsonNodeFactory.instance.objectNode();
    if (container instanceof ObjectNode members) {
      copy.setAll(members);
    }
    return value.isMissingNode() ? copy.without(key.toString()) : copy.set(key.toString(), value);
  }

  private Object key(Address at) {
    Object key = at.isWildcard() ? chosen.get(at) : null;
    if (key != null) {
      return key;
    }
    return at.isItem() ? (Object) at.firstIndex() : at.name();
  }
}
