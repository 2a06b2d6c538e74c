package dev.formwright.processor.compiler.verdict;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.MissingNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import com.fasterxml.jackson.databind.node.POJONode;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A sketch as a tree that the interpreter can walk, with a placeholder for each unknown value. */
final class StandIn {
  private final IdentityHashMap<JsonNode, Sketch> inexact = new IdentityHashMap<>();
  private final IdentityHashMap<JsonNode, List<Object>> paths = new IdentityHashMap<>();
  private final Map<List<Object>, JsonNode> chosen;
  private final JsonNode root;

  /**
   * Makes the tree.
   *
   * @param chosen values for some of the unknown places; a missing node leaves the place empty
   */
  StandIn(Sketch payload, Map<List<Object>, JsonNode> chosen) {
    this.chosen = chosen;
    this.root = nodeFor(payload, List.of());
  }

  JsonNode root() {
    return root;
  }

  /** Whether nothing in the node is unknown. */
  boolean isExact(JsonNode node) {
    return !inexact.containsKey(node);
  }

  /** What the node is a placeholder for, if it is one. */
  Sketch.@Nullable Vague unknownAt(JsonNode node) {
    return inexact.get(node) instanceof Sketch.Vague vague ? vague : null;
  }

  /** Whether the object may have members that the tree lacks. */
  boolean isOpen(JsonNode object) {
    return inexact.get(object) instanceof Sketch.Fields fields && fields.open();
  }

  /** Whether the object may have this member, although the tree lacks it. */
  boolean mayHide(JsonNode object, String name) {
    return inexact.get(object) instanceof Sketch.Fields fields
        && fields.open()
        && !fields.entries().containsKey(name);
  }

  /** Where a container or a placeholder stands. Other nodes may stand in several places. */
  @Nullable List<Object> pathOf(JsonNode node) {
    return paths.get(node);
  }

  private JsonNode nodeFor(Sketch sketch, List<Object> path) {
    JsonNode node;
    if (sketch instanceof Sketch.Fields fields) {
      ObjectNode object = JsonNodeFactory.instance.objectNode();
      for (Map.Entry<String, Sketch.Entry> entry : fields.entries().entrySet()) {
        JsonNode member = below(path, entry.getKey(), entry.getValue().value());
        if (!member.isMissingNode()) {
          object.set(entry.getKey(), member);
        }
      }
      node = object;
    } else if (sketch instanceof Sketch.Elements elements) {
      ArrayNode array = JsonNodeFactory.instance.arrayNode();
      for (Sketch item : elements.items()) {
        array.add(below(path, array.size(), item));
      }
      node = array;
    } else {
      node = new Placeholder();
    }
    boolean exact =
        node.isContainerNode() && !(sketch instanceof Sketch.Fields fields && fields.open());
    for (JsonNode inner : node) {
      exact &= isExact(inner);
    }
    if (!exact) {
      inexact.put(node, sketch);
    }
    paths.put(node, path);
    return node;
  }

  private JsonNode below(List<Object> path, Object step, Sketch sketch) {
    if (sketch instanceof Sketch.Exact exact) {
      return exact.json();
    }
    if (sketch instanceof Sketch.Missing) {
      return MissingNode.getInstance();
    }
    List<Object> longer = new ArrayList<>(path);
    longer.add(step);
    JsonNode choice = chosen.get(longer);
    return choice != null ? choice : nodeFor(sketch, longer);
  }

  /** Of no JSON type, and equal to nothing else. */
  private static final class Placeholder extends POJONode {
    private static final long serialVersionUID = 1;

    Placeholder() {
      super(new Object());
    }

    /** Jackson's own would start an ObjectMapper. */
    @Override
    public String toString() {
      return "null";
    }
  }
}
