package dev.formwright.processor.lint;

import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.limit.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** What a payload's schema declares about one value, under any of its branches. */
final class PayloadShape {
  private final List<SchemaNode> nodes;

  PayloadShape(List<SchemaNode> schemas) {
    this.nodes = Graphs.closure(schemas, PayloadShape::parts);
  }

  /** The value one step below, or null if the schema has no place for it. */
  @Nullable PayloadShape step(String name) {
    List<SchemaNode> below = new ArrayList<>();
    for (Keyword.Members members : keywords(Keyword.Members.class)) {
      members.properties().stream()
          .filter(property -> property.name().equals(name))
          .forEach(property -> below.add(property.schema()));
      members.patterns().stream()
          .filter(property -> property.pattern().find(name, Limits.defaults()))
          .forEach(property -> below.add(property.schema()));
      members.additional().stream()
          .map(Guarded::value)
          .filter(rest -> !Nodes.allowsAnything(rest))
          .forEach(below::add);
    }
    if (name.matches("0|[1-9][0-9]*")) {
      keywords(Keyword.Items.class).forEach(items -> below.addAll(items.children()));
    }
    below.removeIf(Nodes::allowsNothing);
    return below.isEmpty() ? null : new PayloadShape(below);
  }

  Set<String> propertyNames() {
    return keywords(Keyword.Members.class).stream()
        .flatMap(members -> members.properties().stream())
        .map(Keyword.Property::name)
        .collect(Collectors.toSet());
  }

  /** Whether the schema leaves open what is at a step below. */
  boolean isOpenAt(String name) {
    return propertyNames().isEmpty()
        && (mayBe(JsonType.OBJECT) || (mayBe(JsonType.ARRAY) && name.matches("[0-9]+")));
  }

  /** Whether JsonLogic can read a {@code length} from it. */
  boolean hasLength() {
    return mayBe(JsonType.ARRAY) || mayBe(JsonType.STRING);
  }

  private boolean mayBe(JsonType wanted) {
    List<Keyword.Type> types = keywords(Keyword.Type.class);
    return types.isEmpty() || types.stream().anyMatch(type -> type.types().contains(wanted));
  }

  private <K extends Keyword> List<K> keywords(Class<K> kind) {
    return nodes.stream()
        .flatMap(node -> node.keywords(kind).stream())
        .map(Guarded::value)
        .toList();
  }

  /** An {@code if} or a {@code not} only asks about the value, and declares nothing. */
  private static List<SchemaNode> parts(SchemaNode node) {
    List<SchemaNode> parts = new ArrayList<>();
    node.keywords(Keyword.Ref.class).forEach(link -> parts.add(link.value().target()));
    node.keywords(Keyword.Also.class).forEach(link -> parts.add(link.value().schema()));
    node.keywords(Keyword.Union.class).forEach(link -> parts.addAll(link.value().cases()));
    return parts;
  }
}
