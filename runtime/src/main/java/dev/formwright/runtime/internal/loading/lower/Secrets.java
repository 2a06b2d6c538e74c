package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Failure;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.rules.BuiltIn;
import dev.formwright.runtime.internal.rules.Term;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Rewords the clauses whose messages could show a secret, so that neither engine has to know of
 * secrets. Any schema of a property's name may apply to its value, so it goes by names, and would
 * rather hide too much.
 */
final class Secrets {
  private static final Operand MASK = new Operand.Constant(TextNode.valueOf(Failure.MASK));

  /** The schemas and property names of values that are, or lie in, a secret. */
  private final Set<Object> secret = new HashSet<>();

  /** The same for those and for the values that hold one. */
  private final Set<Object> unquotable = new HashSet<>();

  private Secrets() {}

  /**
   * Roots of several sources that share a node have to agree on its wording, since each goes by its
   * own names.
   */
  static void conceal(RootGraph graph, boolean ofSeveralSources) {
    BitSet disagreeing = new BitSet();
    Map<SchemaNode, List<Clause>> all = new HashMap<>();
    for (List<SchemaNode> cluster :
        Graphs.clusters(graph.roots(), List::of, SchemaNode::children)) {
      Map<SchemaNode, List<Clause>> together =
          rewordings(Graphs.postOrder(cluster, SchemaNode::children));
      all.putAll(together);
      if (ofSeveralSources && cluster.size() > 1 && !together.isEmpty()) {
        // Roots that the same roots lead to also lead to the same nodes.
        Map<BitSet, Boolean> verdicts = new HashMap<>();
        graph.rootsOf(together.keySet()).stream()
            .filter(
                i ->
                    !verdicts.computeIfAbsent(
                        graph.rootsOf(List.of(graph.root(i))),
                        unused -> agrees(graph.root(i), together)))
            .forEach(disagreeing::set);
      }
    }
    Disagreement.throwIfAny(disagreeing);
    all.forEach((node, clauses) -> node.redefine(node.scope(), node.conditions(), clauses));
  }

  private static boolean agrees(SchemaNode root, Map<SchemaNode, List<Clause>> together) {
    List<SchemaNode> nodes = Graphs.postOrder(List.of(root), SchemaNode::children);
    Map<SchemaNode, List<Clause>> alone = rewordings(nodes);
    return nodes.stream().allMatch(node -> Objects.equals(alone.get(node), together.get(node)));
  }

  /** The new clauses of the nodes that change. The nodes come after those that they lead to. */
  private static Map<SchemaNode, List<Clause>> rewordings(List<SchemaNode> nodes) {
    Secrets secrets = new Secrets();
    for (SchemaNode node : nodes) {
      if (node.annotations().isSecret()) {
        secrets.secret.add(node);
      }
    }
    if (secrets.secret.isEmpty()) {
      return Map.of();
    }
    List<SchemaNode> downwards = new ArrayList<>(nodes);
    Collections.reverse(downwards);
    secrets.untilStable(nodes, secrets::spreadUp);
    secrets.untilStable(downwards, secrets::spreadDown);
    Map<SchemaNode, List<Clause>> changed = new HashMap<>();
    for (SchemaNode node : nodes) {
      List<Clause> clauses = secrets.reworded(node);
      if (!clauses.equals(node.clauses())) {
        changed.put(node, clauses);
      }
    }
    return changed;
  }

  private void untilStable(List<SchemaNode> nodes, Consumer<SchemaNode> spread) {
    for (int known = 0; known < secret.size() + unquotable.size(); ) {
      known = secret.size() + unquotable.size();
      nodes.forEach(spread);
    }
  }

  private void spreadUp(SchemaNode node) {
    if (!Collections.disjoint(secret, Nodes.inPlace(node))) {
      secret.add(node);
    }
    if (secret.contains(node) || !Collections.disjoint(unquotable, node.children())) {
      unquotable.add(node);
    }
    for (Keyword.Property property : Nodes.properties(node)) {
      for (Set<Object> found : List.of(secret, unquotable)) {
        if (found.contains(property.schema())) {
          found.add(property.name());
        }
      }
    }
  }

  private void spreadDown(SchemaNode node) {
    List<SchemaNode> unnamed = node.children();
    for (Keyword.Property property : Nodes.properties(node)) {
      unnamed.remove(property.schema());
      if (secret.contains(node) || secret.contains(property.name())) {
        Collections.addAll(secret, property.name(), property.schema());
      } else if (unquotable.contains(property.name())) {
        unquotable.add(property.schema());
      }
    }
    if (secret.contains(node)) {
      secret.addAll(unnamed);
      unquotable.add(node);
    } else if (unquotable.contains(node)) {
      unquotable.addAll(unnamed);
    }
  }

  private List<Clause> reworded(SchemaNode node) {
    List<Clause> clauses = new ArrayList<>();
    for (Clause clause : node.clauses()) {
      Clause.Computed computed = clause.computed();
      boolean masked = false;
      if (computed != null) {
        masked = unquotable.contains(node);
        for (Guarded<Operand> link : computed.chain()) {
          masked |= !link.value().equals(concealed(link.value()));
        }
      }
      List<Guarded<Keyword>> chain = new ArrayList<>();
      for (Guarded<Keyword> link : clause.chain()) {
        Keyword keyword = link.value();
        masked |=
            unquotable.contains(node)
                && (keyword instanceof Keyword.Options
                    || keyword instanceof Keyword.Union
                    || keyword instanceof Keyword.Const);
        chain.add(keyword instanceof Keyword.Rules rules ? link.withValue(concealed(rules)) : link);
      }
      List<Guarded<Operand>> message = new ArrayList<>();
      if (masked) {
        message.add(new Guarded<>(Guard.ALWAYS, MASK, node.location()));
      }
      for (Guarded<Operand> link : clause.message()) {
        // An empty message would bring back the default one.
        boolean empty =
            link.value() instanceof Operand.Constant text && text.value().asText().isEmpty();
        message.add(link.withValue(masked && empty ? MASK : concealed(link.value())));
      }
      clauses.add(new Clause(chain, computed, message));
    }
    return clauses;
  }

  private Keyword concealed(Keyword.Rules rules) {
    List<Scope.Validation> validations = new ArrayList<>();
    for (Scope.Validation each : rules.validations()) {
      Operand message = each.message();
      validations.add(
          message == null ? each : new Scope.Validation(each.rule(), concealed(message)));
    }
    return new Keyword.Rules(validations);
  }

  private Operand concealed(Operand operand) {
    if (operand instanceof Operand.Template template) {
      List<Operand.Part> parts = new ArrayList<>();
      for (Operand.Part part : template.parts()) {
        parts.add(readsSecret(part.rule()) ? new Operand.Part(Failure.MASK, null) : part);
      }
      return new Operand.Template(parts);
    }
    return operand instanceof Operand.Result result && readsSecret(result.rule()) ? MASK : operand;
  }

  private boolean readsSecret(@Nullable ScopedRule rule) {
    return rule != null && readsSecret(rule.rule().tree());
  }

  private boolean readsSecret(Term term) {
    // A path that is empty or computed may lead anywhere.
    boolean reads =
        (term instanceof Term.Variable variable && variable.isNamed())
            ? leadsToSecret(variable.steps())
            : term.applies(BuiltIn.VAR);
    return reads || term.arguments().stream().anyMatch(this::readsSecret);
  }

  private boolean leadsToSecret(List<String> steps) {
    String last = steps.get(steps.size() - 1);
    return last.isEmpty()
        || !Collections.disjoint(secret, steps)
        || unquotable.contains(last)
        || (Character.isDigit(last.charAt(0)) && !Collections.disjoint(unquotable, steps));
  }
}
