package dev.formwright.processor.codegen.validators;

import com.palantir.javapoet.TypeSpec;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.plan.Plan;
import dev.formwright.runtime.internal.model.plan.UnionPlan;
import dev.formwright.runtime.internal.wording.Reasons;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Validators whose schemas overlap, and which of them holds the method of each node. A node that
 * one of them leads to is that one's. A node that several lead to goes with the root that it is
 * written in or, if that has no validator, to the first.
 */
final class ValidatorCluster {
  final Plan plan;
  final Reasons reasons;
  private final List<ValidatorEmitter> members;
  private final Set<SchemaNode> reporting;
  private final Map<SchemaNode, ValidatorEmitter> hosts = new HashMap<>();
  private final Set<SchemaNode> shared = new HashSet<>();
  private final Map<ValidatorEmitter, NodeMethods> methods = new LinkedHashMap<>();
  private final Deque<NodeMethod> unwritten = new ArrayDeque<>();
  private final Set<Keyword.Union> reportingCases = new HashSet<>();
  private int remembered;

  ValidatorCluster(List<ValidatorEmitter> members) {
    this.members = members;
    this.plan = new Plan(members.stream().flatMap(each -> each.entries().stream()).toList());
    this.reasons = new Reasons(members.stream().flatMap(each -> each.entries().stream()).toList());
    List<SchemaNode> roots =
        members.stream()
            .flatMap(each -> Stream.ofNullable(each.unit))
            .map(unit -> unit.model().root())
            .toList();
    for (SchemaNode atRoot : Graphs.closure(roots, Nodes::inPlace)) {
      atRoot.keywords(Keyword.Union.class).stream()
          .map(Guarded::value)
          .filter(Keyword.Union::canReportCases)
          .forEach(reportingCases::add);
    }
    this.reporting = new HashSet<>(Graphs.closure(roots, this::reportingChildren));
  }

  private List<SchemaNode> reportingChildren(SchemaNode node) {
    List<SchemaNode> children = new ArrayList<>();
    for (Guarded<Keyword> link : node.keywords(Keyword.class)) {
      Keyword keyword = link.value();
      if (keyword instanceof Keyword.Union union && !reportsCases(union)) {
        children.addAll(UnionPlan.nodesOf(union));
      } else if (!(keyword instanceof Keyword.Not
          || keyword instanceof Keyword.Contains
          || keyword instanceof Keyword.PropertyNames)) {
        children.addAll(keyword.children());
      }
    }
    return children;
  }

  Map<ValidatorEmitter, List<TypeSpec>> emit(Homes homes) {
    chooseHosts(homes);
    Map<ValidatorEmitter, List<SchemaNode>> hosted =
        plan.nodes().stream()
            .filter(this::standsAlone)
            .collect(Collectors.groupingBy(this::hostOf));
    for (ValidatorEmitter member : members) {
      List<SchemaNode> own = hosted.getOrDefault(member, List.of());
      methods.put(
          member,
          new NodeMethods(
              this, member, withDependants(own), own.stream().anyMatch(shared::contains)));
    }
    Map<ValidatorEmitter, TypeSpec.Builder> mains = new LinkedHashMap<>();
    methods.forEach((member, own) -> mains.put(member, member.declare(own, !shared.isEmpty())));
    while (!unwritten.isEmpty()) {
      unwritten.remove().write();
    }
    Map<ValidatorEmitter, List<TypeSpec>> classes = new HashMap<>();
    mains.forEach((member, main) -> classes.put(member, member.parts.build(main)));
    return classes;
  }

  private void chooseHosts(Homes homes) {
    List<SchemaNode> metAgain = new ArrayList<>();
    for (ValidatorEmitter member : members) {

      Deque<SchemaNode> waiting = new ArrayDeque<>(member.entries());
      while (!waiting.isEmpty()) {
        SchemaNode node = waiting.remove();
        ValidatorEmitter earlier = hosts.putIfAbsent(node, member);
        if (earlier == null) {
          waiting.addAll(node.children());
        } else if (!earlier.equals(member)) {
          metAgain.add(node);
        }
      }
    }
    shared.addAll(Graphs.closure(metAgain, SchemaNode::children));
    shared.forEach(node -> homes.of(node).ifPresent(home -> hosts.put(node, home)));
  }

  /** A node that reads conditions around it stays in the class that has their variables. */
  private boolean standsAlone(SchemaNode node) {
    return plan.needs(node).conditions().isEmpty();
  }

  /** The nodes and those that read their conditions. */
  private List<SchemaNode> withDependants(List<SchemaNode> nodes) {
    return members.size() == 1
        ? plan.nodes()
        : Graphs.closure(
            nodes, node -> node.children().stream().filter(child -> !standsAlone(child)).toList());
  }

  private ValidatorEmitter hostOf(SchemaNode node) {
    return Objects.requireNonNull(hosts.get(node));
  }

  /** The methods among which the node's is, when it is called from the given ones. */
  NodeMethods methodsFor(SchemaNode node, NodeMethods caller) {
    return standsAlone(node) ? Objects.requireNonNull(methods.get(hostOf(node))) : caller;
  }

  void writeLater(NodeMethod method) {
    unwritten.add(method);
  }

  /** Whether the union can fail at the root of a form, where its cases report in its place. */
  boolean reportsCases(Keyword.Union union) {
    return reportingCases.contains(union);
  }

  boolean reports(SchemaNode node) {
    return reporting.contains(node);
  }

  /** One validation can pass through all the classes, so they count together. */
  int nextRememberedId() {
    return remembered++;
  }
}
