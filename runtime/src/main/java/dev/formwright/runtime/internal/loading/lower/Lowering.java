package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Resolver;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.problem.SchemaException;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** Lowers one root schema. Nodes wait in a queue, so long chains of references use no stack. */
public final class Lowering {
  final Resolver resolver;
  final SchemaOptions options;
  final Problems problems;
  final LogicLowering logic;
  final OmittedFieldsets fieldsets = new OmittedFieldsets();
  final EnumFromLowering enumFrom = new EnumFromLowering(this);

  private final Map<List<Object>, SchemaNode> shared = new HashMap<>();
  private final Map<String, EcmaPattern> patterns = new HashMap<>();
  private final List<SchemaNode> nodes = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();

  private Lowering(Resolver resolver, SchemaOptions options, Problems problems) {
    this.resolver = resolver;
    this.options = options;
    this.problems = problems;
    this.logic = new LogicLowering(options, problems);
  }

  /** The model, which is only fit for use if no errors were added to the problems. */
  public static SchemaModel lower(Resolver resolver, SchemaOptions options, Problems problems) {
    Lowering lowering = new Lowering(resolver, options, problems);
    AppRules profile = AppRules.of(options.formProfile(), resolver.root().json().value());
    SchemaNode root = lowering.target(resolver.root(), Place.OUTERMOST.with(profile));
    while (!lowering.waiting.isEmpty()) {
      lowering.waiting.remove().run();
    }
    lowering.rejectCycles();
    lowering.nodes.forEach(node -> UnevaluatedLowering.complete(node, options.limits()));
    lowering.fieldsets.complete();
    lowering.logic.checkVariables(lowering.nodes);
    lowering.enumFrom.complete(root);
    Secrets.conceal(root.reachable());
    return new SchemaModel(root, resolver.root().form(), resolver.opened());
  }

  /** The node for a schema on its own, outside any branch. */
  SchemaNode node(Layer layer, Place place) {
    List<Object> key =
        List.of(
            layer.schema(),
            layer.spent(),
            Optional.ofNullable(place.scope()),
            place.profile(),
            layer.isFalse() || place.role() == Place.Role.CONDITION
                ? place.role()
                : Place.Role.OTHER);
    SchemaNode node = shared.get(key);
    if (node == null) {
      node = enqueue(List.of(layer.withGuard(Guard.ALWAYS)), place.startingAt(layer.json()));
      shared.put(key, node);
    }
    return node;
  }

  /** The node for schemas that are laid over one another, each under its guard. */
  SchemaNode node(List<Layer> layers, Place place) {
    return layers.size() == 1 && layers.get(0).guard().isAlways()
        ? node(layers.get(0), place)
        : enqueue(layers, place);
  }

  /** The node for a reference's target. One with rules of its own is the same from anywhere. */
  SchemaNode target(Subschema target, Place place) {
    Layer layer = new Layer(target, Guard.ALWAYS);
    return node(layer, LogicLowering.opensScope(layer) ? place.under(null) : place);
  }

  /** The layer for a subschema, in force whenever its parent is. */
  Layer within(Layer parent, Located subschema) {
    return new Layer(resolver.within(parent.schema(), subschema), parent.guard());
  }

  @Nullable EcmaPattern pattern(String source, Located written) {
    try {
      return patterns.computeIfAbsent(source, EcmaPattern::compile);
    } catch (PatternSyntaxException invalid) {
      String message =
          "The pattern is not an ECMA-262 regular expression: " + invalid.getDescription();
      problems.add(Problem.error("invalid-pattern", written.location(), message));
      return null;
    }
  }

  private SchemaNode enqueue(List<Layer> layers, Place place) {
    Layer first =
        layers.stream()
            .filter(layer -> layer.json().value().isObject())
            .findFirst()
            .orElse(layers.get(0));
    Location location = first.json().location();
    SchemaNode node =
        new SchemaNode(new SchemaNode.Origin(location.file(), location, first.schema().variant()));
    nodes.add(node);
    options.limits().check(Limit.SUBSCHEMAS, nodes.size());
    if (place.profile() == AppRules.VERSION_0 && first.schema().form()) {
      fieldsets.note(node);
    }
    waiting.add(() -> node.define(NodeLowering.lower(this, layers, place)));
    return node;
  }

  private void rejectCycles() {
    for (List<SchemaNode> cycle : Graphs.cycles(nodes, Nodes::inPlace)) {
      Location location =
          cycle.stream()
              .flatMap(node -> node.keywords(Keyword.Ref.class).stream())
              .filter(ref -> cycle.contains(ref.value().target()))
              .map(Guarded::location)
              .findFirst()
              .orElse(cycle.get(0).location());
      String message =
          "This reference leads back to itself without stepping into the value, so validation would never end.";
      // Thrown, since no setting can make such a model usable.
      throw new SchemaException(Problem.error("reference-cycle", location, message));
    }
  }
}
