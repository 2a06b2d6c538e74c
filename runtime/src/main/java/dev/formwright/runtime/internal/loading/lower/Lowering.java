package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Ledger;
import dev.formwright.runtime.internal.loading.link.Resolver;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaDocument;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.PatternSyntaxException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Lowers roots that have the same options into one graph, in which they share what they refer to.
 * Nodes wait in a queue, so long chains of references use no stack.
 */
public final class Lowering {
  final Resolver resolver;
  final SchemaOptions options;
  final Problems problems;
  final Ledger ledger;
  final LogicLowering logic;
  final DiscriminatorLowering discriminators;
  final OmittedFieldsets fieldsets = new OmittedFieldsets();
  final EnumFromLowering enumFrom = new EnumFromLowering(this);

  private final Map<List<Object>, SchemaNode> shared = new HashMap<>();
  private final Map<String, EcmaPattern> patterns = new HashMap<>();
  private final List<SchemaNode> nodes = new ArrayList<>();
  private final Deque<Runnable> waiting = new ArrayDeque<>();
  private final Map<SchemaNode, Ledger.Task> tasks = new HashMap<>();
  private final List<SchemaNode> roots = new ArrayList<>();
  private final BitSet forms = new BitSet();

  /** The roots that lead to a reference cycle, which the later passes cannot walk. */
  private final BitSet endless = new BitSet();

  private int nodesOfEarlierRoots;

  /** The problems are to tell the ledger of each error. */
  public Lowering(Resolver resolver, SchemaOptions options, Problems problems, Ledger ledger) {
    this.resolver = resolver;
    this.options = options;
    this.problems = problems;
    this.ledger = ledger;
    this.logic = new LogicLowering(options, problems, ledger);
    this.discriminators = new DiscriminatorLowering(this);
  }

  /** Makes the nodes of the ledger's present root, as far as no earlier root has made them. */
  public void add(Subschema root) {
    nodesOfEarlierRoots = nodes.size();
    forms.set(roots.size(), root.form());
    AppRules profile = AppRules.of(options.formProfile(), root.json().value());
    roots.add(target(root, Place.OUTERMOST.with(profile)));
    while (!waiting.isEmpty()) {
      waiting.remove().run();
    }
  }

  /**
   * Runs the passes that need all nodes.
   *
   * @return the model of each root without errors, by its position
   * @throws Disagreement only if there are several roots
   */
  public Map<Integer, SchemaModel> complete() {
    ledger.endRoots();
    if (roots.size() > 1) {
      Disagreement.throwIfAny(resolver.isShared() ? resolver.doubtfulRoots() : new BitSet());
      checkSizeOfEachRoot();
    }
    rejectCycles();
    List<SchemaNode> sound =
        endless.isEmpty()
            ? nodes
            : nodes.stream().filter(node -> !rootsOf(node).isEmpty()).toList();
    if (options.openApiKeywords()) {
      discriminators.complete(sound);
      OneWayProperties.complete(sound);
    }
    sound.forEach(node -> UnevaluatedLowering.complete(node, options.limits()));
    fieldsets.complete(sound);
    BitSet failed = logic.checkVariables(sound, this::rootsOf, endless);
    RootGraph graph = new RootGraph(roots, endless);
    enumFrom.complete(graph);
    Secrets.conceal(graph, resolver.isShared());
    failed.or(endless);
    failed.or(ledger.failedRoots());
    Map<SchemaDocument, BitSet> files = resolver.opened();
    Map<Integer, SchemaModel> models = new HashMap<>();
    for (int i = failed.nextClearBit(0); i < roots.size(); i = failed.nextClearBit(i + 1)) {
      models.put(i, model(roots.get(i), i, forms.get(i), files));
    }
    return models;
  }

  /** Static, so that a model does not keep the lowering alive. */
  private static SchemaModel model(
      SchemaNode root, int position, boolean form, Map<SchemaDocument, BitSet> files) {
    return new SchemaModel(
        root,
        form,
        () -> {
          List<SchemaDocument> needed = new ArrayList<>();
          files.forEach(
              (file, readers) -> {
                if (readers.get(position)) {
                  needed.add(file.name().equals(root.location().file()) ? 0 : needed.size(), file);
                }
              });
          return needed;
        });
  }

  /** Does work on a node, so that its errors count for the roots that lead to the node. */
  void workOn(SchemaNode node, Runnable work) {
    ledger.within(Objects.requireNonNull(tasks.get(node)), work);
  }

  private BitSet rootsOf(SchemaNode node) {
    BitSet leading = ledger.rootsOf(Stream.ofNullable(tasks.get(node)).toList());
    leading.andNot(endless);
    return leading;
  }

  /** The limit is on one root, which also counts the nodes that it shares. */
  private void checkSizeOfEachRoot() {
    if (nodes.size() > options.limits().get(Limit.SUBSCHEMAS)) {
      int[] sizes = new int[roots.size()];
      nodes.forEach(node -> rootsOf(node).stream().forEach(root -> sizes[root]++));
      IntStream.of(sizes).forEach(size -> options.limits().check(Limit.SUBSCHEMAS, size));
    }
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
    } else {
      ledger.use(Objects.requireNonNull(tasks.get(node)));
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
    tasks.put(node, ledger.use(new Ledger.Task()));
    options.limits().check(Limit.SUBSCHEMAS, nodes.size() - nodesOfEarlierRoots);
    if (place.profile() == AppRules.VERSION_0 && first.schema().form()) {
      fieldsets.note(node);
    }
    waiting.add(() -> workOn(node, () -> node.define(NodeLowering.lower(this, layers, place))));
    return node;
  }

  private void rejectCycles() {
    for (List<SchemaNode> cycle : Graphs.cycles(nodes, Nodes::inPlace)) {
      BitSet leading = new BitSet();
      cycle.forEach(node -> leading.or(rootsOf(node)));
      if (leading.isEmpty()) {
        continue;
      }
      endless.or(leading);
      Location location =
          cycle.stream()
              .flatMap(node -> node.keywords(Keyword.Ref.class).stream())
              .filter(ref -> cycle.contains(ref.value().target()))
              .map(Guarded::location)
              .findFirst()
              .orElse(cycle.get(0).location());
      String message =
          "This reference leads back to itself without stepping into the value, so validation would never end.";
      // No setting can make such a model usable.
      problems.addFatal(Problem.error("reference-cycle", location, message));
    }
  }
}
