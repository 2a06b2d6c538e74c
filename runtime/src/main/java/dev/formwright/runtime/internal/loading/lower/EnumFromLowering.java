package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.limit.Limit;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;

/** Turns {@code __enumFrom} into a computed {@code enum}, once all nodes exist. */
final class EnumFromLowering {
  private static final String METADATA = "__metadata";

  private final Lowering lowering;

  /** Annotations keep a directive's value but not its position. */
  private final IdentityHashMap<JsonNode, Located> written = new IdentityHashMap<>();

  private int visits;

  EnumFromLowering(Lowering lowering) {
    this.lowering = lowering;
  }

  void note(List<Layer> layers) {
    for (Layer layer : layers) {
      Located metadata = layer.json().get(METADATA);
      Located source = metadata == null ? null : metadata.get("__enumFrom");
      if (source != null) {
        written.put(source.value(), source);
      }
    }
  }

  void complete(RootGraph graph) {
    if (written.isEmpty()) {
      return;
    }
    List<SchemaNode> nodes = Graphs.closure(graph.roots(), SchemaNode::children);
    Map<SchemaNode, List<SchemaNode>> parents = Graphs.sources(nodes, SchemaNode::children);
    Map<String, List<SchemaNode>> tops =
        nodes.stream()
            .filter(node -> node.location().pointer().isEmpty())
            .collect(Collectors.groupingBy(node -> node.location().file()));
    Set<SchemaNode> roots = new HashSet<>(graph.roots());
    BitSet disagreeing = new BitSet();
    for (SchemaNode node : nodes) {
      List<Guarded<JsonNode>> sources = node.annotations().chain(METADATA, "__enumFrom");
      if (sources.isEmpty()) {
        continue;
      }
      // Paths start at the root of the node's own file where every way to the node leads through
      // it.
      Optional<SchemaNode> top =
          tops.getOrDefault(node.location().file(), List.of()).stream()
              .filter(each -> isOnEveryWay(each, node, roots, parents))
              .findFirst();
      BitSet leading = graph.rootsOf(List.of(node));
      if (top.isEmpty() && leading.cardinality() > 1) {
        disagreeing.or(leading);
      } else {
        lowering.workOn(
            node, () -> addClause(node, sources, top.orElse(graph.root(leading.nextSetBit(0)))));
      }
    }
    Disagreement.throwIfAny(disagreeing);
  }

  private static boolean isOnEveryWay(
      SchemaNode top,
      SchemaNode node,
      Set<SchemaNode> roots,
      Map<SchemaNode, List<SchemaNode>> parents) {
    return !top.equals(node)
        && Graphs.closure(
                List.of(node),
                each -> each.equals(top) ? List.of() : parents.getOrDefault(each, List.of()))
            .stream()
            .noneMatch(each -> !each.equals(top) && roots.contains(each));
  }

  private void addClause(SchemaNode node, List<Guarded<JsonNode>> sources, SchemaNode top) {
    Scope scope = top.scope() == null ? new Scope() : top.scope();
    top.redefine(scope, top.conditions(), top.clauses());
    boolean list = allows(node, JsonType.ARRAY);
    List<Guarded<Operand>> chain = new ArrayList<>();
    for (Guarded<JsonNode> source : sources) {
      Located directive = Objects.requireNonNull(written.get(source.value()));
      ObjectNode rule = JsonNodeFactory.instance.objectNode();
      ArrayNode paths = rule.putArray(Rule.ENUM_FROM);
      addPaths(directive, top, paths);
      if (!list && allows(node, JsonType.NULL)) {
        paths.addNull();
      }
      Location at = directive.location();
      ScopedRule entered = new ScopedRule(Rule.of("enumFrom", rule), scope, at);
      chain.add(new Guarded<>(source.guard(), new Operand.Result(entered), at));
    }
    List<Guarded<Operand>> message = new ArrayList<>();
    for (Guarded<JsonNode> text : node.annotations().chain("x-jsf-errorMessage", "enum")) {
      message.add(text.withValue(new Operand.Constant(text.value())));
    }
    Clause clause = new Clause(List.of(), new Clause.Computed(Constraint.ENUM, chain), message);
    if (list) {
      Location at = chain.get(0).location();
      SchemaNode item = new SchemaNode(new SchemaNode.Origin(at.file(), at, "enumFrom"));
      item.define(new SchemaNode.Body(null, List.of(), List.of(clause), Annotations.NONE, null));
      clause = Clause.of(Guard.ALWAYS, new Keyword.Items(List.of(), item, false), at);
    }
    List<Clause> clauses = new ArrayList<>();
    for (Clause other : node.clauses()) {
      // An empty enum is where the options are to go.
      if (!(other.chain().size() == 1
          && other.chain().get(0).value() instanceof Keyword.Options options
          && options.lists().get(0).value().isEmpty())) {
        clauses.add(other);
      }
    }
    clauses.add(clause);
    node.redefine(node.scope(), node.conditions(), clauses);
  }

  private void addPaths(Located directive, SchemaNode top, ArrayNode paths) {
    boolean older = directive.value().isTextual();
    if (older) {
      visits = 0;
      addTagged(directive.value(), top, List.of(), new HashSet<>(), paths);
    }
    for (Located path : older && paths.isEmpty() ? List.of(directive) : directive.items()) {
      paths.addObject().set("var", path.value());
      List<SchemaNode> at = List.of(top);
      for (String step : path.value().asText().split("\\.", -1)) {

        Set<String> declared = new HashSet<>();
        List<SchemaNode> next = new ArrayList<>();
        for (SchemaNode node : Graphs.closure(at, EnumFromLowering::partsAndItems)) {
          RuleLint.addMatches(node, step, declared, next);
        }
        if (step.matches("[0-9]+")
            ? !declared.contains(step)
            : next.isEmpty() && !declared.isEmpty()) {
          String message = "\"__enumFrom\" reads " + path.value() + ", which names no field.";
          lowering.problems.add(
              Problem.error("unknown-option-source", path.location(), message)
                  .withHint(NearMiss.hint(step, declared)));
        }
        at = next;
      }
    }
  }

  /** Adds the path of each field at or below the node whose {@code __enumFor} has the name. */
  private void addTagged(
      JsonNode name, SchemaNode node, List<String> path, Set<SchemaNode> open, ArrayNode paths) {
    if (!open.add(node)) {
      return;
    }
    lowering.options.limits().check(Limit.SUBSCHEMAS, ++visits);
    for (Guarded<JsonNode> tag : node.annotations().chain(METADATA, "__enumFor")) {
      for (JsonNode each : tag.value().isArray() ? tag.value() : List.of(tag.value())) {
        if (each.equals(name)) {
          if (String.join("", path).contains(".")) {
            path.forEach(paths.addArray()::add);
          } else {
            paths.addObject().put("var", String.join(".", path));
          }
        }
      }
    }
    for (SchemaNode part : partsAndItems(node)) {
      addTagged(name, part, path, open, paths);
    }
    for (Guarded<Keyword.Members> members : node.keywords(Keyword.Members.class)) {
      for (Keyword.Property property : members.value().properties()) {
        List<String> deeper = new ArrayList<>(path);
        deeper.add(property.name());
        addTagged(name, property.schema(), deeper, open, paths);
      }
    }
    open.remove(node);
  }

  private static List<SchemaNode> partsAndItems(SchemaNode node) {
    List<SchemaNode> found = new ArrayList<>(RuleLint.parts(node));
    for (Guarded<Keyword.Items> items : node.keywords(Keyword.Items.class)) {
      found.addAll(items.value().children());
    }
    return found;
  }

  private static boolean allows(SchemaNode node, JsonType type) {
    for (SchemaNode part : Graphs.closure(List.of(node), RuleLint::parts)) {
      for (Guarded<Keyword.Type> link : part.keywords(Keyword.Type.class)) {
        if (link.value().types().contains(type)) {
          return true;
        }
      }
    }
    return false;
  }
}
