package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Ledger;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.internal.rules.Term;
import dev.formwright.runtime.internal.rules.WrittenRule;
import dev.formwright.runtime.limit.Limits;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Checks the operators and variables of rules while their positions are still known. */
final class RuleLint {

  private final Set<String> operators = new HashSet<>(Rule.builtInOperators());
  private final Problems problems;
  private final Ledger ledger;
  private final Map<Variable, List<Ledger.Task>> variables = new LinkedHashMap<>();

  private record Variable(String rule, String path, Location location, Scope scope) {}

  /** The step of a path that no schema declares, and the names that there are in its place. */
  private record Gap(String step, Set<String> declared, boolean isMistake) {}

  RuleLint(Set<String> applicationOperators, Problems problems, Ledger ledger) {
    this.ledger = ledger;
    this.problems = problems;
    operators.addAll(applicationOperators);
  }

  boolean isOperation(JsonNode json) {
    return json.isObject() && json.size() == 1 && operators.contains(json.fieldNames().next());
  }

  void check(String rule, Located written, Scope scope) {
    for (WrittenRule part : WrittenRule.partsOf(written)) {
      if (part.term() instanceof Term.Custom custom && !operators.contains(custom.name())) {
        reportUnknown(rule, custom.name(), part.location());
      } else if (part.term() instanceof Term.Variable && !part.onItem()) {
        part.reads()
            .forEach(
                read ->
                    variables
                        .computeIfAbsent(
                            new Variable(rule, read.path(), read.location(), scope),
                            unused -> new ArrayList<>())
                        .add(ledger.current()));
      }
    }
  }

  private void reportUnknown(String rule, String operator, Location location) {
    String hint = NearMiss.hint(operator, operators);
    problems.add(
        Problem.error(
                "unknown-operator",
                location,
                "The rule \"" + rule + "\" uses the unknown operator \"" + operator + "\".")
            .withHint(
                (hint == null ? "" : hint + " ")
                    + "If the application supplies it, list it in \"operators\"."));
  }

  /** Runs once all nodes exist, since a variable may name a property of any branch. */
  BitSet checkVariables(
      List<SchemaNode> nodes, Function<SchemaNode, BitSet> rootsOf, BitSet leftOut) {
    BitSet failed = new BitSet();
    if (variables.isEmpty()) {
      return failed;
    }
    Map<SchemaNode, List<SchemaNode>> users = Graphs.sources(nodes, RuleLint::parts);
    Map<Scope, List<SchemaNode>> owners = new HashMap<>();
    for (SchemaNode node : nodes) {

      if (node.scope() != null) {
        owners.computeIfAbsent(node.scope(), unused -> new ArrayList<>()).add(node);
      }
    }
    Map<Scope, Map<BitSet, List<SchemaNode>>> declaring = new HashMap<>();
    owners.forEach(
        (scope, owning) ->
            declaring.put(
                scope,
                Graphs.closure(owning, node -> users.getOrDefault(node, List.of())).stream()
                    .collect(Collectors.groupingBy(rootsOf))));
    variables.forEach(
        (variable, readers) -> {
          BitSet roots = ledger.rootsOf(readers);
          roots.andNot(leftOut);
          failed.or(check(variable, roots, declaring.getOrDefault(variable.scope(), Map.of())));
        });
    return failed;
  }

  /** Checks a variable for each root, against those of its scope's nodes that the root leads to. */
  private BitSet check(Variable variable, BitSet roots, Map<BitSet, List<SchemaNode>> byRoots) {
    BitSet failed = new BitSet();
    // What the nodes that all roots see declare is declared for each of them.
    if (follow(variable, nodesFor(roots, byRoots)) == null) {
      return failed;
    }
    for (int root = roots.nextSetBit(0); root >= 0; root = roots.nextSetBit(root + 1)) {
      BitSet one = new BitSet();
      one.set(root);
      Gap gap = follow(variable, nodesFor(one, byRoots));
      if (gap != null && gap.isMistake()) {
        String message =
            "The rule \"%s\" reads \"%s\", but its object declares no property \"%s\"."
                .formatted(variable.rule(), variable.path(), gap.step());
        Problem problem =
            Problem.error("undeclared-variable", variable.location(), message)
                .withHint(NearMiss.hint(gap.step(), gap.declared()));
        problems.add(problem);
        failed.set(root, !problems.allows(problem));
      }
    }
    return failed;
  }

  private static List<SchemaNode> nodesFor(BitSet roots, Map<BitSet, List<SchemaNode>> byRoots) {
    List<SchemaNode> nodes = new ArrayList<>();
    byRoots.forEach(
        (seeing, seen) -> {
          BitSet blind = (BitSet) roots.clone();
          blind.andNot(seeing);
          if (blind.isEmpty()) {
            nodes.addAll(seen);
          }
        });
    return nodes;
  }

  /** Null where each step of the variable's path is declared. */
  private static @Nullable Gap follow(Variable variable, List<SchemaNode> scopeNodes) {
    List<SchemaNode> at = scopeNodes;
    boolean first = true;
    for (String step : variable.path().split("\\.", -1)) {
      Set<String> declared = new HashSet<>();
      List<SchemaNode> next = new ArrayList<>();
      for (SchemaNode node : Graphs.closure(at, RuleLint::parts)) {
        addMatches(node, step, declared, next);
      }
      if (next.isEmpty()) {
        // Below the top, an object that declares nothing may hold anything.
        return new Gap(step, declared, first || !declared.isEmpty());
      }
      at = next;
      first = false;
    }
    return null;
  }

  static void addMatches(
      SchemaNode node, String step, Set<String> declared, List<SchemaNode> matches) {
    for (Guarded<Keyword.Members> link : node.keywords(Keyword.Members.class)) {
      for (Keyword.Property property : link.value().properties()) {
        declared.add(property.name());
        if (property.name().equals(step)) {
          matches.add(property.schema());
        }
      }
      for (Keyword.PatternProperty each : link.value().patterns()) {
        if (each.pattern().find(step, Limits.defaults())) {
          matches.add(each.schema());
        }
      }
      for (Guarded<SchemaNode> rest : link.value().additional()) {
        if (!Nodes.allowsNothing(rest.value()) && !Nodes.allowsAnything(rest.value())) {
          matches.add(rest.value());
        }
      }
    }
    if (step.matches("[0-9]+")) {
      node.keywords(Keyword.Items.class).forEach(items -> matches.addAll(items.value().children()));
    }
  }

  /** The nodes that declare things about the same value; a condition only asks. */
  static List<SchemaNode> parts(SchemaNode node) {
    List<SchemaNode> inPlace = Nodes.inPlace(node);
    return inPlace.subList(node.conditions().size(), inPlace.size());
  }
}
