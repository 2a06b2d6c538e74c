package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Outlines nodes and demands, each once. */
public final class Outlines {
  private final Map<SchemaNode, Outline> ofNodes = new HashMap<>();
  private final Map<SchemaSet, Outline> ofDemands = new HashMap<>();
  private final Map<SchemaNode, List<Guard>> known = new HashMap<>();

  public Outline of(SchemaNode node) {
    if (!ofNodes.containsKey(node)) {
      for (SchemaNode each : Graphs.postOrder(List.of(node), this::missingParts)) {
        ofNodes.put(each, new NodeOutline(this, each).outline());
      }
    }
    return Objects.requireNonNull(ofNodes.get(node));
  }

  public Outline of(SchemaSet demand) {
    return ofDemands.computeIfAbsent(demand, this::combined);
  }

  private Outline combined(SchemaSet demand) {
    Outline possible = demand.covered() ? Outline.NOTHING : Outline.ANYTHING;
    for (SchemaNode node : demand.possible()) {
      possible = possible.or(of(node));
    }
    Outline firm = Outline.ANYTHING;
    for (SchemaNode node : demand.firm()) {
      firm = firm.and(of(node));
    }
    return firm.and(possible);
  }

  /** Where only some branches say anything of a value, the demand of those. Otherwise null. */
  public @Nullable SchemaSet ofBranchesAlone(SchemaSet demand) {
    if (demand.possible().isEmpty()
        || !demand.firm().stream().allMatch(node -> of(node).isBlank())) {
      return null;
    }
    Set<SchemaNode> speaking = new LinkedHashSet<>(demand.possible());
    speaking.removeIf(node -> of(node).isBlank() || of(node).flat().kinds().isEmpty());
    boolean covered =
        demand.covered() && demand.possible().stream().noneMatch(node -> of(node).isBlank());
    return speaking.isEmpty() || covered ? null : new SchemaSet(demand.firm(), speaking, true);
  }

  /** Whether a form hides the value under some condition. */
  public static boolean mayHide(SchemaSet demand) {
    for (SchemaNode node : demand.nodes()) {
      for (Guarded<Keyword.Forbidden> link : node.keywords(Keyword.Forbidden.class)) {
        if (link.value().hidden()) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes that a node is only ever applied while one of the guards holds. */
  void know(SchemaNode node, List<Guard> guards) {
    known.putIfAbsent(node, guards);
  }

  List<Guard> knownAt(SchemaNode node) {
    return known.getOrDefault(node, List.of(Guard.ALWAYS));
  }

  private List<SchemaNode> missingParts(SchemaNode node) {
    List<SchemaNode> parts = new ArrayList<>(Nodes.inPlace(node));
    parts.removeIf(ofNodes::containsKey);
    return parts;
  }
}
