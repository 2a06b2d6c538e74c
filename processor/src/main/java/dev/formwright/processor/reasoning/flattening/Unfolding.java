package dev.formwright.processor.reasoning.flattening;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Atom;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** One pass over a node and all that it leads to. */
final class Unfolding {
  final Declarations declarations = new Declarations();
  private final Unfolder unfolder;
  private final Address root;
  private final Unfolder.Labels labels;
  private final Map<Address, Set<SchemaNode>> nodes = new LinkedHashMap<>();
  private final Map<Address, Map<SchemaNode, Demands.Use>> cuts = new LinkedHashMap<>();
  private final Map<List<Object>, List<Demand>> known = new HashMap<>();

  Unfolding(Unfolder unfolder, Address root, Unfolder.Labels labels) {
    this.unfolder = unfolder;
    this.root = root;
    this.labels = labels;
  }

  Demands of(SchemaNode node) {
    List<Demand> list = demands(new PlacedNode(this, null, node, root, PlacedNode.Role.DESCRIBES));
    return new Demands(root, list, declarations.nothingElse(root, node.location()), nodes, cuts);
  }

  /** The demands on a value that is there. Only a member or item is ever left folded. */
  List<Demand> demands(PlacedNode frame) {
    if (frame.role != PlacedNode.Role.ASKS) {
      nodes.computeIfAbsent(frame.at, unused -> new LinkedHashSet<>()).add(frame.node);
    }
    if (!frame.at.isRoot()
        && frame.at.step() != Address.Step.NAME
        && unfolder.isLarge(frame.node)) {
      SchemaNode target = onlyTarget(frame.node);
      if (target != null) {
        return demands(frame.enter(target, frame.at, frame.role));
      }
      String label = labels.of(frame.at, frame.node);
      if (label != null) {
        return List.of(cut(frame, label));
      }
    }
    if (!unfolder.needs(frame.node).conditions().isEmpty()) {
      return new ClauseDemands(frame).all();
    }
    List<Object> key = List.of(frame.node, frame.at, frame.role, scopesOf(frame));
    List<Demand> demands = known.get(key);
    if (demands == null) {
      demands = new ClauseDemands(frame).all();
      known.put(key, demands);
    }
    return demands;
  }

  private List<Address> scopesOf(PlacedNode frame) {
    Set<Scope> scopes = unfolder.needs(frame.node).scopes();
    return scopes.stream().map(frame::addressOf).toList();
  }

  private Demand cut(PlacedNode frame, String label) {
    Demands.Use use =
        frame.role == PlacedNode.Role.DESCRIBES ? Demands.Use.DIRECT : Demands.Use.EITHER_WAY;
    cuts.computeIfAbsent(frame.at, unused -> new LinkedHashMap<>())
        .merge(frame.node, use, (one, other) -> one == other ? one : Demands.Use.EITHER_WAY);
    declarations.declareAllWithin(frame.at);
    return Demand.of(
        frame.at,
        new Demand.Label("schema", "", "must fit its schema", frame.node.location(), Guard.ALWAYS),
        Claim.of(new Atom.Fits(frame.at, frame.node, label + scopesOf(frame))));
  }

  private static @Nullable SchemaNode onlyTarget(SchemaNode node) {
    List<Guarded<Keyword>> all = node.keywords(Keyword.class);
    boolean alone = node.clauses().size() == 1 && all.size() == 1 && node.scope() == null;
    return alone && all.get(0).guard().isAlways() && all.get(0).value() instanceof Keyword.Ref ref
        ? ref.target()
        : null;
  }
}
