package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.check.Constraint;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Questions about a node that several stages ask. */
public final class Nodes {
  private Nodes() {}

  /** Whether this is the schema {@code false}, under all conditions. */
  public static boolean allowsNothing(SchemaNode node) {
    return node.keywords(Keyword.Forbidden.class).stream().anyMatch(k -> k.guard().isAlways());
  }

  /** Whether this is the schema {@code true}, annotations aside. */
  public static boolean allowsAnything(SchemaNode node) {
    return node.clauses().isEmpty();
  }

  /** The nodes that this one uses directly, and the target that a form has laid it over. */
  public static List<SchemaNode> childrenAndRefined(SchemaNode node) {
    return Stream.concat(node.children().stream(), Stream.ofNullable(node.body().refines()))
        .toList();
  }

  /** The nodes that apply to the very value that this node applies to. */
  public static List<SchemaNode> inPlace(SchemaNode node) {
    List<SchemaNode> found = new ArrayList<>();
    node.conditions().forEach(condition -> found.add(condition.test()));
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      KeywordParts parts = link.value().parts();
      if (parts.inPlace()) {
        found.addAll(parts.schemas());
      }
    }
    return found;
  }

  /** The targets of the node's references, and its {@code allOf} entries and standard branches. */
  public static List<Guarded<SchemaNode>> included(SchemaNode node) {
    List<Guarded<SchemaNode>> found = new ArrayList<>();
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      if (link.value() instanceof Keyword.Ref || link.value() instanceof Keyword.Also) {
        found.add(link.withValue(link.value().children().get(0)));
      }
    }
    return found;
  }

  /** The node and those that always hold with it, nearest first. */
  public static List<SchemaNode> withIncluded(SchemaNode node) {
    return Graphs.closure(
        List.of(node),
        each ->
            included(each).stream()
                .filter(link -> link.guard().isAlways())
                .map(Guarded::value)
                .toList());
  }

  /** The target of a node that is a reference and asks nothing else. */
  public static Optional<SchemaNode> aliasTarget(SchemaNode node) {
    return node.clauses().size() == 1 && node.clauses().get(0).fixed() instanceof Keyword.Ref ref
        ? Optional.of(ref.target())
        : Optional.empty();
  }

  /** The names of the application's formats that the node itself asks for. */
  public static List<String> ownFormats(SchemaNode node) {
    return node.keywords(Keyword.Bound.class).stream()
        .map(Guarded::value)
        .filter(bound -> bound.constraint() == Constraint.OWN_FORMAT)
        .map(bound -> bound.limit().asText())
        .toList();
  }

  /** The properties that the node itself declares, under any condition. */
  public static List<Keyword.Property> properties(SchemaNode node) {
    List<Keyword.Property> found = new ArrayList<>();
    for (Guarded<Keyword.Members> link : node.keywords(Keyword.Members.class)) {
      found.addAll(link.value().properties());
    }
    return found;
  }
}
