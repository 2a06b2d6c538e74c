package dev.formwright.processor.validator;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.TypeName;
import dev.formwright.runtime.model.Condition;
import dev.formwright.runtime.model.Guard;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.model.Scope;
import dev.formwright.runtime.plan.Plan;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;

/**
 * The Java variables that hold the outcomes of conditions and the objects that rules run against.
 */
final class Locals {
  /**
   * With more conditions than this in view, a node's own go into an array. HotSpot does not
   * optimize a method that takes and passes on some sixty arguments in all.
   */
  private static final int MOST_FLAGS = 28;

  private final Plan plan;
  private final Identifiers identifiers;
  private final Map<Condition, Flag> flags = new HashMap<>();
  private final Map<Scope, String> scopes = new HashMap<>();

  /** A boolean variable or, with an index of 0 or more, an element of an array. */
  record Flag(String variable, int index, int order) {
    TypeName type() {
      return index < 0 ? TypeName.BOOLEAN : ArrayTypeName.of(boolean.class);
    }

    String expression() {
      return index < 0 ? variable : variable + "[" + index + "]";
    }
  }

  Locals(Plan plan, Identifiers identifiers) {
    this.plan = plan;
    this.identifiers = identifiers;
    for (SchemaNode node : plan.nodes()) {
      List<Condition> own = plan.conditionsOf(node);
      String array =
          !own.isEmpty() && own.size() + plan.needs(node).conditions().size() > MOST_FLAGS
              ? identifiers.unique("conditions", "")
              : null;
      for (int i = 0; i < own.size(); i++) {
        flags.put(
            own.get(i),
            array == null
                ? new Flag(identifiers.variable(describe(own.get(i).test())), -1, flags.size())
                : new Flag(array, i, flags.size()));
      }
    }
  }

  Flag of(Condition condition) {
    return Objects.requireNonNull(flags.get(condition));
  }

  String of(Scope scope) {
    return scopes.computeIfAbsent(scope, unused -> identifiers.unique("scope", ""));
  }

  /** What a node's method takes after the value and the context. */
  Map<String, TypeName> parametersOf(SchemaNode node) {
    Map<String, TypeName> parameters = new LinkedHashMap<>();
    plan.needs(node)
        .scopes()
        .forEach(scope -> parameters.put(of(scope), ClassName.get(JsonNode.class)));
    plan.needs(node).conditions().stream()
        .map(this::of)
        .sorted(Comparator.comparingInt(Flag::order))
        .forEach(flag -> parameters.put(flag.variable(), flag.type()));
    return parameters;
  }

  Logic holds(Guard guard, Body body) {
    List<Logic> terms = new ArrayList<>();
    for (Guard.Outcome outcome : guard.outcomes()) {
      // A condition is false outside its branch, so one that holds vouches for that branch.
      boolean implied =
          guard.outcomes().stream()
              .anyMatch(
                  other ->
                      other.holds()
                          && other.condition().precondition().outcomes().contains(outcome));
      if (!implied) {
        Flag flag = of(outcome.condition());
        body.use(flag.variable());
        Logic term = Logic.term("$L", flag.expression());
        terms.add(outcome.holds() ? term : term.not());
      }
    }
    return Logic.all(terms);
  }

  Logic anyHolds(List<Guard> guards, Body body) {
    return guards.contains(Guard.ALWAYS)
        ? Logic.TRUE
        : body.any(guards, (inner, guard) -> holds(guard, inner));
  }

  /** Words for a condition, such as "if schedule is part time". */
  private static String describe(SchemaNode test) {
    for (Guarded<Keyword.Members> members : test.keywords(Keyword.Members.class)) {
      for (Keyword.Property property : members.value().properties()) {
        List<Guarded<Keyword.Const>> constants = property.schema().keywords(Keyword.Const.class);
        return "if "
            + property.name()
            + (constants.isEmpty()
                ? " matches"
                : " is " + constants.get(0).value().value().asText());
      }
    }
    return Stream.concat(
            test.keywords(Keyword.Required.class).stream()
                .map(required -> "if has " + required.value().name()),
            test.keywords(Keyword.RuleGives.class).stream()
                .map(question -> "if rule " + question.value().rule().rule().name()))
        .findFirst()
        .orElse("if matches");
  }
}
