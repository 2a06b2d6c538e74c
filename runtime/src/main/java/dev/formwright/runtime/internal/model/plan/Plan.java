package dev.formwright.runtime.internal.model.plan;

import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** For each node: what it needs from the nodes around it, and how its cost is kept in bounds. */
public final class Plan {
  /** Up to this many properties are looked up by name; with more, the members are walked once. */
  private static final int MOST_LOOKUPS = 4;

  private final List<SchemaNode> nodes;
  private final Set<Condition> used = new HashSet<>();
  private final Map<SchemaNode, Needs> needs = new HashMap<>();
  private final Repetition repetition;

  /** The conditions and scopes of enclosing nodes that a node, or any below it, reads. */
  public record Needs(Set<Condition> conditions, Set<Scope> scopes) {
    public boolean isEmpty() {
      return conditions.isEmpty() && scopes.isEmpty();
    }
  }

  /** Plans the entry points and all that they lead to. */
  public Plan(List<SchemaNode> entries) {
    this(entries, false);
  }

  /** A plan that may also keep the conditions on which nothing but wording depends. */
  public Plan(List<SchemaNode> entries, boolean everyCondition) {
    List<SchemaNode> all = Graphs.postOrder(entries, SchemaNode::children);
    for (SchemaNode node : all) {
      Needs own = new Needs(new LinkedHashSet<>(), new LinkedHashSet<>());
      node.clauses().forEach(clause -> Reads.addTo(own, clause));
      needs.put(node, own);
      if (everyCondition) {
        used.addAll(node.conditions());
      }
      used.addAll(own.conditions());
    }
    // A guard repeats its condition's precondition, so no further condition comes into use here.
    all.forEach(
        node -> conditionsOf(node).forEach(each -> Reads.addTo(needs(node), each.precondition())));
    all.forEach(node -> used.addAll(needs(node).conditions()));
    // First, or a reference back to a node would take over what only that node can know.
    all.forEach(this::dropOwn);
    boolean changed = true;
    while (changed) {
      changed = false;
      for (SchemaNode node : all) {
        changed |= takeOverFromChildren(node);
      }
    }
    this.nodes = Graphs.closure(entries, this::children);
    this.repetition = new Repetition(entries, this::children);
  }

  private boolean takeOverFromChildren(SchemaNode node) {
    Needs own = needs(node);
    int before = own.conditions().size() + own.scopes().size();
    for (SchemaNode child : children(node)) {
      own.conditions().addAll(needs(child).conditions());
      own.scopes().addAll(needs(child).scopes());
    }
    dropOwn(node);
    return own.conditions().size() + own.scopes().size() > before;
  }

  private void dropOwn(SchemaNode node) {
    node.conditions().forEach(needs(node).conditions()::remove);
    needs(node).scopes().remove(node.scope());
  }

  /** The nodes that validation can reach, nearest first. */
  public List<SchemaNode> nodes() {
    return nodes;
  }

  public Needs needs(SchemaNode node) {
    return Objects.requireNonNull(needs.get(node), "The node is not in this plan.");
  }

  /** The node's conditions that some check depends on, as opposed to mere wording. */
  public List<Condition> conditionsOf(SchemaNode node) {
    return node.conditions().stream().filter(used::contains).toList();
  }

  /** Whether the node steps into its value and can come round again, which has to be counted. */
  public boolean isRecursive(SchemaNode node) {
    return repetition.isRecursive(node);
  }

  /** Whether the node's verdicts are remembered, lest alternatives multiply its cost. */
  public boolean isRemembered(SchemaNode node) {
    return repetition.isRepeated(node) && needs(node).conditions().isEmpty();
  }

  /** Whether to look each property up, in schema order, rather than walk the payload's members. */
  public static boolean usesLookups(Keyword.Members members) {
    return members.properties().size() <= MOST_LOOKUPS
        && members.patterns().isEmpty()
        && members.additional().stream().allMatch(link -> Nodes.allowsAnything(link.value()));
  }

  /** How a violation names a place in the schema whose root is in the given file. */
  public static String schemaLocation(Location location, String rootFile) {
    return (location.file().equals(rootFile) ? "" : location.file()) + "#" + location.pointer();
  }

  private List<SchemaNode> children(SchemaNode node) {
    List<SchemaNode> children = new ArrayList<>();
    conditionsOf(node).forEach(condition -> children.add(condition.test()));
    List<SchemaNode> all = node.children();
    children.addAll(all.subList(node.conditions().size(), all.size()));
    return children;
  }
}
