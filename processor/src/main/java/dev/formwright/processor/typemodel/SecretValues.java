package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.outline.ObjectOutline;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.rules.RuleVariables;
import dev.formwright.runtime.logic.Rule;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;

/** Finds the values that {@code toString()} must not show: passwords and {@code writeOnly} ones. */
final class SecretValues {
  /** The schemas that are marked, and those written inside them. */
  private final Set<SchemaNode> secret;

  /** Those, and the schemas that lead to them. */
  private final Set<SchemaNode> aroundSecret;

  SecretValues(List<SchemaUnit> units) {
    List<SchemaNode> roots = units.stream().map(unit -> unit.model().root()).toList();
    List<SchemaNode> all = Graphs.closure(roots, SchemaNode::children);
    List<SchemaNode> marked = all.stream().filter(node -> node.annotations().isSecret()).toList();
    this.secret = new HashSet<>(Graphs.closure(marked, SecretValues::writtenInside));
    Map<SchemaNode, List<SchemaNode>> users =
        secret.isEmpty() ? Map.of() : Graphs.sources(all, SchemaNode::children);
    this.aroundSecret =
        new HashSet<>(Graphs.closure(secret, node -> users.getOrDefault(node, List.of())));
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
    boolean holds = schemas.stream().anyMatch(aroundSecret::contains);
    if (isSecret(owner) || (holds && (opaque || leadsToSecret(schemas, SecretValues::unnamed)))) {
      return component.with(Component.Trait.SECRET);
    }
    return holds ? component.with(Component.Trait.HOLDS_SECRET) : component;
  }

  /** Whether a rule that runs against the owner may read a secret. */
  boolean isReadBy(Rule rule, Subject owner) {
    ObjectOutline object = owner.outline().flat().object();
    for (String path : RuleVariables.of(rule.tree())) {
      List<SchemaNode> read =
          path.isEmpty() ? owner.nodes() : object.member(path.split("\\.", -1)[0]).nodes();
      if (isSecret(owner) || read.stream().anyMatch(aroundSecret::contains)) {
        return true;
      }
    }
    return false;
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
