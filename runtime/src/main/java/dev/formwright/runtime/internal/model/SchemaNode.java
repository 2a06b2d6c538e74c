package dev.formwright.runtime.internal.model;

import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What is asked of one value. Nodes form a graph, with cycles where a schema refers to itself, and
 * are compared by identity.
 *
 * <p>In the form dialect a node stands for a base schema together with every branch that is laid
 * over it, so its guards may name conditions of the nodes around it.
 */
public final class SchemaNode {
  private final Origin origin;
  private @Nullable Body body;

  /**
   * Where a node was first declared.
   *
   * @param document the URI of the file
   * @param variant tells apart readings of one place that differ, as under {@code $dynamicRef};
   *     usually empty
   */
  public record Origin(String document, Location location, String variant) {}

  /**
   * The content of a node.
   *
   * @param scope the rules that run against this value, here and in the nodes below
   * @param conditions tested against this value, in order, before the clauses
   * @param clauses in the order in which violations are reported
   * @param refines the {@code $ref} target that branches or sibling keywords were laid over
   */
  public record Body(
      @Nullable Scope scope,
      List<Condition> conditions,
      List<Clause> clauses,
      Annotations annotations,
      @Nullable SchemaNode refines) {}

  /** Creates a node without content, so that references can reach it while it is being linked. */
  public SchemaNode(Origin origin) {
    this.origin = origin;
  }

  /** A node that no schema spells out, which holds the keywords under no condition. */
  public static SchemaNode asking(String variant, Location location, Keyword... keywords) {
    SchemaNode node = new SchemaNode(new Origin(location.file(), location, variant));
    List<Clause> clauses =
        Stream.of(keywords).map(each -> Clause.of(Guard.ALWAYS, each, location)).toList();
    node.define(new Body(null, List.of(), clauses, Annotations.NONE, null));
    return node;
  }

  /** For the linker, which fills each node before the model is handed on. */
  public void define(Body content) {
    this.body = content;
  }

  /** For the linker's later passes, which leave what a node says of itself as it is. */
  public void redefine(@Nullable Scope scope, List<Condition> conditions, List<Clause> clauses) {
    define(
        new Body(
            scope, List.copyOf(conditions), List.copyOf(clauses), annotations(), body().refines()));
  }

  public Body body() {
    return Objects.requireNonNull(body, "The node is still being linked.");
  }

  public Origin origin() {
    return origin;
  }

  public Location location() {
    return origin.location();
  }

  public @Nullable Scope scope() {
    return body().scope();
  }

  public List<Condition> conditions() {
    return body().conditions();
  }

  public List<Clause> clauses() {
    return body().clauses();
  }

  public Annotations annotations() {
    return body().annotations();
  }

  /** Every keyword of one kind, whatever its guard, in clause order and base first. */
  public <K extends Keyword> List<Guarded<K>> keywords(Class<K> kind) {
    List<Guarded<K>> found = new ArrayList<>();
    for (Clause clause : clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        if (kind.isInstance(link.value())) {
          found.add(link.withValue(kind.cast(link.value())));
        }
      }
    }
    return found;
  }

  /** The nodes that this one uses directly, those of its conditions included. */
  public List<SchemaNode> children() {
    List<SchemaNode> children = new ArrayList<>();
    for (Condition condition : conditions()) {
      children.add(condition.test());
    }
    for (Clause clause : clauses()) {
      for (Guarded<Keyword> link : clause.chain()) {
        children.addAll(link.value().children());
      }
    }
    return children;
  }

  /** This node and all that it leads to, each once, nearest first. */
  public List<SchemaNode> reachable() {
    return Graphs.closure(List.of(this), SchemaNode::children);
  }

  @Override
  public String toString() {
    return location().file() + "#" + location().pointer();
  }
}
