package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.BooleanNode;
import com.fasterxml.jackson.databind.node.IntNode;
import com.fasterxml.jackson.databind.node.TextNode;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import java.util.List;

/**
 * Version 0 of the library picks one case of an {@code anyOf}, and requires what that case does:
 * the first with a required field that is filled in, or else the very first. To it, 0 and {@code
 * false} are not filled in.
 */
final class FirstFilledCase {
  private static final List<JsonNode> FALSY =
      List.of(IntNode.valueOf(0), BooleanNode.FALSE, TextNode.valueOf(""));

  private final NodeLowering node;

  FirstFilledCase(NodeLowering node) {
    this.node = node;
  }

  /** Adds to a union. Where that fails it reports the missing fields itself. */
  void addRequired(Guarded<Keyword> union, List<Layer> cases) {
    if (cases.stream().allMatch(each -> each.items("required").isEmpty())) {
      return;
    }
    Location at = union.location();
    Guard noneFilled =
        union
            .guard()
            .and(condition(union.guard(), SchemaNode.asking("any case", at, union.value())), true);
    for (Layer each : cases) {
      List<Located> names = each.items("required");
      if (!names.isEmpty()) {
        List<SchemaNode> tests = names.stream().map(FirstFilledCase::isFilled).toList();
        Condition filled =
            condition(
                union.guard(),
                tests.size() == 1
                    ? tests.get(0)
                    : SchemaNode.asking("filled", at, new Keyword.Union(tests, false, true)));
        // A single field that is filled in needs no requiring.
        require(names.size() == 1 ? List.of() : names, noneFilled.and(filled, true));
        noneFilled = noneFilled.and(filled, false);
      }
    }
    require(cases.get(0).items("required"), noneFilled);
  }

  private Condition condition(Guard precondition, SchemaNode test) {
    Condition condition = new Condition(precondition, test);
    node.conditions.add(condition);
    return condition;
  }

  private void require(List<Located> names, Guard guard) {
    for (Located name : names) {
      node.add(
          guard,
          new Keyword.Required(name.value().asText(), Emptiness.WHITE_SPACE, Fault.REQUIRED),
          name);
    }
  }

  private static SchemaNode isFilled(Located written) {
    String name = written.value().asText();
    Location at = written.location();
    List<Option> falsy =
        FALSY.stream().map(value -> new Option(value, Annotations.NONE, at)).toList();
    SchemaNode isFalsy =
        SchemaNode.asking(
            "falsy",
            at,
            new Keyword.Options(Fault.ENUM, List.of(new Guarded<>(Guard.ALWAYS, falsy, at))));
    Keyword.Property truthy =
        new Keyword.Property(
            name, List.of(Guard.ALWAYS), SchemaNode.asking("truthy", at, new Keyword.Not(isFalsy)));
    return SchemaNode.asking(
        "filled",
        at,
        new Keyword.Required(name, Emptiness.NULL, Fault.REQUIRED),
        new Keyword.Members(List.of(truthy), List.of(), List.of(), true));
  }
}
