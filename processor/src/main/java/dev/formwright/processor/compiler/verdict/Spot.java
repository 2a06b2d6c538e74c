package dev.formwright.processor.compiler.verdict;

import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One place in a payload, with every node that may describe it, in whichever branch. */
public final class Spot {
  private final List<SchemaNode> nodes;
  private final boolean onlyInBranches;
  private final Map<String, Spot> members = new HashMap<>();
  private @Nullable Boolean hasForcedFields;

  public static Spot root(SchemaModel model) {
    return new Spot(List.of(model.root()), false);
  }

  private Spot(List<SchemaNode> direct, boolean onlyInBranches) {
    this.nodes = Graphs.closure(direct, Spot::parts);
    this.onlyInBranches = onlyInBranches;
  }

  /** A case with a {@code const} is an option, and says nothing of the field that offers it. */
  private static List<SchemaNode> parts(SchemaNode node) {
    List<SchemaNode> parts = new ArrayList<>(Nodes.inPlace(node));
    node.conditions().forEach(condition -> parts.remove(condition.test()));
    for (Guarded<Keyword.Union> union : node.keywords(Keyword.Union.class)) {
      union.value().cases().stream()
          .filter(each -> !each.annotations().base("const").isMissingNode())
          .forEach(parts::remove);
    }
    return parts;
  }

  public List<SchemaNode> nodes() {
    return nodes;
  }

  Set<String> names() {
    Set<String> names = new LinkedHashSet<>();
    nodes.forEach(node -> Nodes.properties(node).forEach(each -> names.add(each.name())));
    return names;
  }

  public Spot member(String name) {
    return members.computeIfAbsent(name, this::findMember);
  }

  private Spot findMember(String name) {
    List<SchemaNode> found = new ArrayList<>();
    boolean guarded = false;
    for (SchemaNode node : nodes) {
      for (Guarded<Keyword.Members> link : node.keywords(Keyword.Members.class)) {
        for (Keyword.Property property : link.value().properties()) {
          if (property.name().equals(name)) {
            found.add(property.schema());
            guarded |= !property.declared().contains(Guard.ALWAYS);
          }
        }
        link.value().patterns().forEach(each -> found.add(each.schema()));
        link.value().additional().stream()
            .map(Guarded::value)
            .filter(each -> !Nodes.allowsNothing(each))
            .forEach(found::add);
      }
    }
    return new Spot(found, guarded);
  }

  public Spot items() {
    List<SchemaNode> found = new ArrayList<>();
    nodes.forEach(
        node ->
            node.keywords(Keyword.Items.class)
                .forEach(each -> found.addAll(each.value().children())));
    return new Spot(found, false);
  }

  boolean mayBeHidden() {
    return onlyInBranches
        || says(FieldMap.VISIBLE)
        || nodes.stream().anyMatch(node -> !node.keywords(Keyword.Forbidden.class).isEmpty());
  }

  boolean mayBeForced() {
    return computes("const") || (says("const") && says("default"));
  }

  /** Whether a field at any depth below this may be forced. */
  boolean mayHaveForcedFields() {
    if (hasForcedFields == null) {
      hasForcedFields = mayHaveForcedFields(new HashSet<>());
    }
    return hasForcedFields;
  }

  private boolean mayHaveForcedFields(Set<List<SchemaNode>> seen) {
    return seen.add(nodes)
        && names().stream()
            .map(this::member)
            .anyMatch(each -> each.mayBeForced() || each.mayHaveForcedFields(seen));
  }

  private boolean says(String keyword) {
    return computes(keyword)
        || nodes.stream()
            .flatMap(node -> node.annotations().layers().stream())
            .anyMatch(layer -> layer.value().has(keyword));
  }

  private boolean computes(String keyword) {
    return nodes.stream()
        .anyMatch(node -> node.annotations().computed().containsKey(List.of(keyword)));
  }
}
