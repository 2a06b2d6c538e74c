package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.outline.Likeness;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.processor.typemodel.outline.Outlines;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.processor.typemodel.outline.Split;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Finds the one schema that a value's type comes from, so that all its uses share that type. */
final class Subjects {
  private static final String CASE = "|case";

  private final Outlines outlines;
  private final Likeness likeness;
  private final Map<String, SchemaUnit> units;
  private final Overrides overrides;
  private final Twins twins;
  private final ApiPlaces places;
  private final Map<SchemaNode, Optional<SchemaNode>> hops = new HashMap<>();
  private final Map<SchemaNode, TypePath> paths = new HashMap<>();

  Subjects(
      Outlines outlines, Likeness likeness, Map<String, SchemaUnit> units, Overrides overrides) {
    this.outlines = outlines;
    this.likeness = likeness;
    this.units = units;
    this.overrides = overrides;
    this.twins = new Twins(units.values().stream().filter(unit -> unit.part() == null).toList());
    this.places = new ApiPlaces(units.values());
  }

  static String identity(SchemaNode node) {
    return node.origin().document() + "#" + node.location().pointer();
  }

  String identityOf(SchemaNode node) {
    return places.qualify(node, identity(node));
  }

  Subject root(SchemaUnit unit) {
    SchemaNode root = unit.model().root();
    TypePath path = TypePath.root(unit.id());
    List<SchemaNode> trail = trail(root, false);
    SchemaNode last = trail.get(trail.size() - 1);
    SchemaNode anchor =
        unit.part() == null && last.origin().document().equals(unit.file()) ? last : root;
    return new Subject(outlines.of(root), trail, identityOf(root), path, path, anchor, true, unit);
  }

  /**
   * The subject for a part of another, which goes at the given path unless it has a place already.
   */
  Subject of(SchemaSet demand, Subject outer, TypePath path) {
    Outline outline = outlines.of(demand);
    List<SchemaNode> trail = List.of();
    for (SchemaNode node : demand.nodes()) {
      if (likeness.sameType(outline, outlines.of(node))) {
        List<SchemaNode> other = trail(node, true);
        trail = trail.isEmpty() || (trail.size() == 1 && other.size() > 1) ? other : trail;
      }
    }
    if (trail.isEmpty()) {
      return merged(demand, outline, outer, path);
    }
    SchemaNode source = trail.get(trail.size() - 1);
    boolean referred = !source.equals(trail.get(0)) && !isInside(source, trail.get(0));
    boolean inline =
        !referred && (TypePath.isWrittenIn(source, outer.anchor()) || isOverlaid(outer));
    TypePath own = inline ? path : pathOf(source);
    TypePath shared = twins.pathOf(source);
    // A type that client code already knows keeps to itself.
    boolean apart = overrides.isPinned(own) && (shared != null || !own.isShared());
    TypePath at = described(shared == null || apart ? own : shared, source, outer);
    String identity = places.qualify(source, apart ? identity(source) : twins.identity(source));
    Set<SchemaNode> ordered = new LinkedHashSet<>(demand.nodes());
    if (referred) {
      ordered.remove(source);
    }
    ordered.addAll(trail);
    return new Subject(outline, List.copyOf(ordered), identity, at, at, source, true, outer.unit());
  }

  /** A case that has taken on what its union says of all cases. */
  Subject of(Split.Branch branch, Subject union, TypePath path) {
    SchemaNode first = branch.schemas().get(0);
    if (!isParentItself(branch, union) && likeness.sameType(branch.outline(), outlines.of(first))) {
      return of(SchemaSet.of(first), union, path).withOutline(branch.outline());
    }
    List<SchemaNode> nodes =
        branch.schemas().size() == 1 ? trail(first, true) : List.<SchemaNode>of();
    // Handing shared properties down through union after union would double the types each time.
    Outline outline = union.identity().endsWith(CASE) ? branch.outline().flat() : branch.outline();
    TypePath at = described(path, nodes.isEmpty() ? first : nodes.get(nodes.size() - 1), union);
    return new Subject(outline, nodes, identityOf(first) + CASE, at, at, first, true, union.unit());
  }

  /**
   * A parent with a discriminator may be one of its own cases, which is then written in the same
   * place as their union.
   */
  boolean isParentItself(Split.Branch branch, Subject union) {
    return !branch.tests().equals(branch.schemas())
        && identityOf(branch.schemas().get(0)).equals(union.identity());
  }

  /** The file that a type is generated for decides how it is named. */
  private TypePath described(TypePath path, SchemaNode source, Subject outer) {
    return units.getOrDefault(path.document(), outer.unit()).typeOptions().descriptiveNames()
        ? DescriptiveNames.ofType(path, source)
        : path;
  }

  private Subject merged(SchemaSet demand, Outline outline, Subject outer, TypePath path) {
    List<SchemaNode> nodes = demand.nodes();
    String identity =
        nodes.stream().map(this::identityOf).sorted().collect(Collectors.joining(" "));
    SchemaNode anchor = nodes.isEmpty() ? outer.anchor() : nodes.get(0);
    return new Subject(outline, nodes, identity, path, path, anchor, true, outer.unit());
  }

  /**
   * The parts of a form's refined reference lie in the target's text, yet may differ from its own.
   */
  private static boolean isOverlaid(Subject outer) {
    return outer.anchor().body().refines() != null;
  }

  private boolean isInside(SchemaNode node, SchemaNode outer) {
    return TypePath.isWrittenIn(node, outer) && pathOf(node).equals(pathOf(outer));
  }

  /** The path that a node's position gives it, which is worked out once for all its uses. */
  TypePath pathOf(SchemaNode node) {
    return paths.computeIfAbsent(
        node, each -> Objects.requireNonNullElseGet(places.pathOf(each), () -> TypePath.of(each)));
  }

  /** The node, then each schema that it only stands for. */
  List<SchemaNode> trail(SchemaNode start, boolean stopAtRoots) {
    Set<SchemaNode> trail = new LinkedHashSet<>();
    Optional<SchemaNode> next = Optional.of(start);
    while (next.isPresent() && trail.add(next.get())) {
      SchemaNode node = next.get();
      boolean root =
          places.isPart(node)
              || (node.location().pointer().isEmpty()
                  && units.containsKey(node.origin().document())
                  && places.pathOf(node) == null);
      next = root && stopAtRoots ? Optional.empty() : hops.computeIfAbsent(node, this::hop);
    }
    return List.copyOf(trail);
  }

  private Optional<SchemaNode> hop(SchemaNode node) {
    List<SchemaNode> targets = new ArrayList<>();
    SchemaNode refined = node.body().refines();
    if (refined != null) {
      targets.add(refined);
    }
    addTargets(node.keywords(Keyword.Ref.class), targets);
    addTargets(node.keywords(Keyword.Also.class), targets);
    for (SchemaNode target : targets) {
      if (likeness.sameType(outlines.of(node), outlines.of(target))) {
        return Optional.of(target);
      }
    }
    return Optional.empty();
  }

  private static <K extends Keyword> void addTargets(
      List<Guarded<K>> links, List<SchemaNode> targets) {
    for (Guarded<K> link : links) {
      if (link.guard().isAlways()) {
        targets.addAll(link.value().children());
      }
    }
  }
}
