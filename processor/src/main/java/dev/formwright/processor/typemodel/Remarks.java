package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.List;

/** Gathers what a schema says for people: titles and descriptions. */
final class Remarks {

  private Remarks() {}

  static Notes ofType(Subject subject) {
    // What a reference says is about its own use, and other references share the type.
    List<SchemaNode> nodes = subject.nodes();
    int own =
        subject.path().steps().isEmpty() && subject.unit().part() == null
            ? 0
            : Math.max(0, nodes.indexOf(subject.anchor()));
    return texts(nodes.subList(own, nodes.size()));
  }

  static Notes of(Option option) {
    Annotations annotations = option.annotations();
    return new Notes(
        title(option),
        text(annotations.base("description")),
        List.of(),
        annotations.base("deprecated").asBoolean());
  }

  static String title(Option option) {
    return text(option.annotations().base("title"));
  }

  /** The nodes without those that hold in some branches only, unless there is just one such. */
  static List<SchemaNode> withoutBranches(List<SchemaNode> nodes, SchemaSet demand) {
    return demand.nodes().size() == 1
        ? nodes
        : nodes.stream().filter(node -> !demand.possible().contains(node)).toList();
  }

  /** The first unconditional value that the nodes have for an annotation, or a missing node. */
  static JsonNode first(List<SchemaNode> nodes, String keyword) {
    for (SchemaNode node : nodes) {
      JsonNode value = node.annotations().base(keyword);
      if (!value.isMissingNode()) {
        return value;
      }
    }
    return MissingNode.getInstance();
  }

  static Notes texts(List<SchemaNode> nodes) {
    return new Notes(
        text(first(nodes, "title")),
        text(first(nodes, "description")),
        List.of(),
        first(nodes, "deprecated").asBoolean());
  }

  private static String text(JsonNode value) {
    return value.isTextual() ? value.textValue() : "";
  }
}
