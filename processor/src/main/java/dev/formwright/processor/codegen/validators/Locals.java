package dev.formwright.processor.codegen.validators;

import com.fasterxml.jackson.databind.JsonNode;
import com.palantir.javapoet.ArrayTypeName;
import com.palantir.javapoet.ClassName;
import com.palantir.javapoet.CodeBlock;
import com.palantir.javapoet.TypeName;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.plan.Plan;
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
   * With more conditions than this in view, a node's own share variables. HotSpot does not optimize
   * a method that takes and passes on some sixty arguments in all.
   */
  private static final int MOST_FLAGS = 28;

  /** Past this many, the longs would in turn be too many arguments, and an array is used. */
  private static final int MOST_BITS = 256;

  /** Each of these may take a long of its own, and a method has room for 127. */
  private static final int MOST_INHERITED_WITH_BITS = 100;

  private final Plan plan;
  private final InternalNames identifiers;
  private final Map<Condition, Flag> flags = new HashMap<>();
  private final Map<Scope, String> scopes = new HashMap<>();

  /** How the outcome of a condition is kept. */
  enum Storage {
    OWN,
    BIT,
    ELEMENT
  }

  /** Where an outcome is: the index is its place in the variable, and the order that among all. */
  record Flag(String variable, Storage storage, int index, int order) {
    TypeName type() {
      return switch (storage) {
        case OWN -> TypeName.BOOLEAN;
        case BIT -> TypeName.LONG;
        case ELEMENT -> ArrayTypeName.of(boolean.class);
      };
    }

    Logic holds() {
      return switch (storage) {
        case OWN -> Logic.term("$L", variable);
        case BIT -> Logic.compare(CodeBlock.of("($L & (1L << $L))", variable, index), "!=", 0);
        case ELEMENT -> Logic.term("$L[$L]", variable, index);
      };
    }
  }

  Locals(Plan plan, List<SchemaNode> nodes, InternalNames identifiers) {
    this.plan = plan;
    this.identifiers = identifiers;
    for (SchemaNode node : nodes) {
      List<Condition> own = plan.conditionsOf(node);
      Storage storage = storageFor(own.size(), plan.needs(node).conditions().size());
      int room = storage == Storage.OWN ? 1 : storage == Storage.BIT ? Long.SIZE : own.size();
      String variable = "";
      for (int i = 0; i < own.size(); i++) {
        if (i % room == 0) {
          variable =
              storage == Storage.OWN
                  ? identifiers.variable(describe(own.get(i).test()))
                  : identifiers.unique("conditions", "");
        }
        flags.put(own.get(i), new Flag(variable, storage, i % room, flags.size()));
      }
    }
  }

  private static Storage storageFor(int own, int inherited) {
    if (own + inherited <= MOST_FLAGS) {
      return Storage.OWN;
    }
    return own <= MOST_BITS && inherited <= MOST_INHERITED_WITH_BITS
        ? Storage.BIT
        : Storage.ELEMENT;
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

  Logic holds(Guard guard, MethodBody body) {
    List<Logic> terms = new ArrayList<>();
    for (Guard.Outcome outcome : KnownOutcomes.withoutImplied(guard).outcomes()) {
      Flag flag = of(outcome.condition());
      body.use(flag.variable());
      terms.add(outcome.holds() ? flag.holds() : flag.holds().not());
    }
    return Logic.all(terms);
  }

  Logic anyHolds(List<Guard> guards, MethodBody body) {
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
