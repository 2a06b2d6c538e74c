package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.NullNode;
import dev.formwright.runtime.config.SchemaOptions;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.loading.link.Ledger;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.logic.Rule;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Reads each {@code x-jsf-logic} into a scope. */
final class LogicLowering {
  static final List<String> RULE_LISTS = List.of("computedValues", "validations");

  private final Problems problems;
  private final RuleLint lint;
  private final Ledger ledger;
  private final Map<List<Located>, Reading> scopes = new HashMap<>();

  private record Reading(Scope scope, Ledger.Task task) {}

  LogicLowering(SchemaOptions options, Problems problems, Ledger ledger) {
    this.ledger = ledger;
    this.problems = problems;
    this.lint = new RuleLint(options.operators(), problems, ledger);
  }

  static boolean opensScope(Layer layer) {
    return !declarations(List.of(layer)).isEmpty() || isFormRoot(layer);
  }

  /** The scope that a node opens, if any. Where a form starts there is one, for inline rules. */
  @Nullable Scope scopeOf(List<Layer> layers, @Nullable Scope around) {
    List<Located> declarations = declarations(layers);
    boolean startsForm = around == null && layers.get(0).schema().form();
    if (declarations.isEmpty() && !startsForm) {
      return null;
    }
    Reading reading =
        scopes.computeIfAbsent(
            declarations,
            written -> ledger.apart(() -> new Reading(read(written), ledger.current())));
    ledger.use(reading.task());
    return reading.scope();
  }

  private static boolean isFormRoot(Layer layer) {
    return layer.schema().form() && layer.json().location().pointer().isEmpty();
  }

  boolean isOperation(JsonNode json) {
    return lint.isOperation(json);
  }

  ScopedRule rule(String name, Located written, Scope scope) {
    lint.check(name, written, scope);
    return new ScopedRule(Rule.of(name, written.value()), scope, written.location());
  }

  /** Gives the roots with errors. Those that are left out are not checked. */
  BitSet checkVariables(
      List<SchemaNode> nodes, Function<SchemaNode, BitSet> rootsOf, BitSet leftOut) {
    return lint.checkVariables(nodes, rootsOf, leftOut);
  }

  private static List<Located> declarations(List<Layer> layers) {
    List<Located> found = new ArrayList<>();
    for (Layer layer : layers) {
      if (layer.schema().form()) {
        addDeclarations(layer.json(), found);
      }
    }
    return found;
  }

  /** Branches merge into their schema, and so do the rules that they declare. */
  private static void addDeclarations(Located schema, List<Located> found) {
    Located logic = schema.get("x-jsf-logic");
    if (logic != null && logic.value().isObject()) {
      found.add(logic);
    }
    Located allOf = schema.get("allOf");
    List<Located> conditionals = new ArrayList<>(allOf == null ? List.of() : allOf.items());
    conditionals.add(0, schema);
    for (Located conditional : conditionals) {
      for (String side : List.of("then", "else")) {
        Located branch = conditional.get(side);
        if (branch != null) {
          addDeclarations(branch, found);
        }
      }
    }
  }

  private Scope read(List<Located> written) {
    Scope scope = new Scope();
    for (Located logic : written) {
      checkMemberNames(logic);
    }
    for (Map.Entry<String, Located> each : definitions(written, "computedValues").entrySet()) {
      String name = each.getKey();
      scope.define(name, rule(name, body(name, each.getValue()), scope));
    }
    for (Map.Entry<String, Located> each : definitions(written, "validations").entrySet()) {
      String name = each.getKey();
      Operand message = message(each.getValue().get("errorMessage"), scope);
      scope.define(
          name, new Scope.Validation(rule(name, body(name, each.getValue()), scope), message));
    }
    return scope;
  }

  private static @Nullable Operand message(@Nullable Located written, Scope scope) {
    if (written == null || !written.value().isTextual()) {
      return null;
    }
    return Templates.parse(
        written.value().asText(),
        name -> new Operand.Part("null", placeholderRule(name, written, scope)));
  }

  private static ScopedRule placeholderRule(String name, Located message, Scope scope) {
    ScopedRule computed = scope.computedValues().get(name);
    return computed != null
        ? computed
        : new ScopedRule(
            Rule.of(name, JsonNodeFactory.instance.objectNode().put("var", name)),
            scope,
            message.location());
  }

  private void checkMemberNames(Located logic) {
    for (Map.Entry<String, Located> member : logic.members().entrySet()) {
      String name = member.getKey();
      Located value = member.getValue();
      String hint = RULE_LISTS.contains(name) ? null : NearMiss.hint(name, RULE_LISTS);
      if (hint != null) {
        String message = "x-jsf-logic has no member \"" + name + "\".";
        problems.add(Problem.error("unknown-keyword", value.location(), message).withHint(hint));
      } else if (RULE_LISTS.contains(name) && !value.value().isObject()) {
        String message = "\"" + name + "\" must be an object of named rules.";
        problems.add(Problem.error("invalid-keyword", value.location(), message));
      }
    }
  }

  private Map<String, Located> definitions(List<Located> declarations, String kind) {
    Map<String, Located> byName = new LinkedHashMap<>();
    for (Located logic : declarations) {
      Located list = logic.get(kind);
      if (list == null) {
        continue;
      }
      for (Map.Entry<String, Located> each : list.members().entrySet()) {
        Located definition = each.getValue();
        Located earlier = byName.putIfAbsent(each.getKey(), definition);
        if (earlier != null && !earlier.value().equals(definition.value())) {
          String message =
              "The rule \""
                  + each.getKey()
                  + "\" is defined otherwise at "
                  + earlier.location()
                  + ".";
          problems.add(
              Problem.error("redefined-rule", definition.location(), message)
                  .withHint(
                      "Give each version a name of its own, and let the branch choose the name."));
        }
      }
    }
    return byName;
  }

  private Located body(String name, Located definition) {
    Located rule = definition.get("rule");
    if (rule != null) {
      return rule;
    }
    String hint = null;
    for (String key : definition.members().keySet()) {
      hint = hint != null ? hint : NearMiss.hint(key, List.of("rule"));
    }
    problems.add(
        Problem.error("missing-rule", definition.location(), "\"" + name + "\" has no \"rule\".")
            .withHint(hint));
    return Located.of(NullNode.getInstance(), definition.location());
  }
}
