package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Finds the values that {@code toString()} must not show: passwords and {@code writeOnly} ones. */
final class SecretValues {
  /** The schemas that are marked, and those written inside them. */
  private final Set<SchemaNode> secret;

  SecretValues(List<SchemaUnit> units) {
    List<SchemaNode> roots = units.stream().map(unit -> unit.model().root()).toList();
    List<SchemaNode> marked =
        Graphs.closure(roots, SchemaNode::children).stream()
            .filter(node -> node.annotations().isSecret())
            .toList();
    this.secret = new HashSet<>(Graphs.closure(marked, SecretValues::writtenInside));
  }

  /** Whether the value as a whole is a secret. */
  boolean isSecret(Subject subject) {
    return leadsToSecret(subject.nodes(), Nodes::inPlace);
  }

  /** The component, marked if its owner is a secret or a value of these schemas could show one. */
  Component mark(Component component, Subject owner, List<SchemaNode> schemas) {
    JavaType leaf = component.type().leaf();
    // A generated record hides its own properties.
    boolean opaque = leaf == JavaType.Plain.JSON || leaf instanceof JavaType.Existing;
    return isSecret(owner)
            || leadsToSecret(schemas, opaque ? SchemaNode::children : SecretValues::unnamed)
        ? component.asSecret()
        : component;
  }

  private boolean leadsToSecret(
      List<SchemaNode> start, Function<SchemaNode, List<SchemaNode>> edges) {
    return !secret.isEmpty() && !Collections.disjoint(secret, Graphs.closure(start, edges));
  }

  private static List<SchemaNode> writtenInside(SchemaNode node) {
    List<SchemaNode> children = node.children();
    node.keywords(Keyword.Ref.class).forEach(ref -> children.remove(ref.value().target()));
    return children;
  }

  private static List<SchemaNode> unnamed(SchemaNode node) {
    List<SchemaNode> children = node.children();
    Nodes.properties(node).forEach(property -> children.remove(property.schema()));
    return children;
  }
}
