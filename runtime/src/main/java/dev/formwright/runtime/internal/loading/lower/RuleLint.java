package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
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
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Checks the operators and variables of rules while their positions are still known. */
final class RuleLint {

  private final Set<String> operators = new HashSet<>(Rule.builtInOperators());
  private final Problems problems;
  private final Set<Variable> variables = new LinkedHashSet<>();

  private record Variable(String rule, String path, Location location, Scope scope) {}

  RuleLint(Set<String> applicationOperators, Problems problems) {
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
                read -> variables.add(new Variable(rule, read.path(), read.location(), scope)));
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
  void checkVariables(List<SchemaNode> nodes) {
    if (variables.isEmpty()) {
      return;
    }
    Map<SchemaNode, List<SchemaNode>> users = new HashMap<>();
    Map<Scope, List<SchemaNode>> owners = new HashMap<>();
    for (SchemaNode node : nodes) {
      parts(node)
          .forEach(part -> users.computeIfAbsent(part, unused -> new ArrayList<>()).add(node));
      if (node.scope() != null) {
        owners.computeIfAbsent(node.scope(), unused -> new ArrayList<>()).add(node);
      }
    }
    for (Variable variable : variables) {
      List<SchemaNode> owning = owners.getOrDefault(variable.scope(), List.of());
      check(variable, Graphs.closure(owning, node -> users.getOrDefault(node, List.of())));
    }
  }

  private void check(Variable variable, List<SchemaNode> scopeNodes) {
    List<SchemaNode> at = scopeNodes;
    boolean first = true;
    for (String step : variable.path().split("\\.", -1)) {
      Set<String> declared = new HashSet<>();
      List<SchemaNode> next = new ArrayList<>();
      for (SchemaNode node : Graphs.closure(at, RuleLint::parts)) {
        addMatches(node, step, declared, next);
      }
      // Below the top, an object that declares nothing may hold anything.
      if (next.isEmpty() && (first || !declared.isEmpty())) {
        String message =
            "The rule \""
                + variable.rule()
                + "\" reads \""
                + variable.path()
                + "\", but its object declares no property \""
                + step
                + "\".";
        problems.add(
            Problem.error("undeclared-variable", variable.location(), message)
                .withHint(NearMiss.hint(step, declared)));
        return;
      }
      at = next;
      first = false;
    }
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
