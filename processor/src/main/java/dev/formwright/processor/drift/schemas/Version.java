package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.claims.Claim;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.processor.reasoning.flattening.Demand;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.processor.reasoning.flattening.Unfolder;
import dev.formwright.processor.reasoning.payloadfinder.Judge;
import dev.formwright.runtime.ValidationOptions;
import dev.formwright.runtime.internal.model.SchemaModel;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** One of the two schemas under comparison. */
final class Version {
  final SchemaModel model;
  final Unfolder unfolder;
  private final ValidationOptions options;
  private final Map<SchemaNode, Long> outlines = new HashMap<>();
  private @Nullable Judge judge;

  Version(SchemaModel model, ValidationOptions options) {
    this.model = model;
    this.unfolder = new Unfolder(model);
    this.options = options;
  }

  Judge.Verdict judge(JsonNode payload) {
    if (judge == null) {
      judge = new Judge(model, options);
    }
    return judge.of(payload);
  }

  /** The operators in the named rules that the application has to supply. */
  List<String> foreignOperators() {
    return model.root().reachable().stream()
        .flatMap(node -> Stream.ofNullable(node.scope()))
        .flatMap(
            scope ->
                Stream.concat(
                    scope.computedValues().values().stream(),
                    scope.validations().values().stream().map(Scope.Validation::rule)))
        .flatMap(rule -> RuleShapes.foreignOperators(rule.rule().tree()).stream())
        .toList();
  }

  /** A digest of what a large schema asks, with the large schemas inside it left out. */
  long outline(SchemaNode node) {
    return outlines.computeIfAbsent(
        node,
        unused -> {
          Demands demands = unfolder.settled(node, Address.root(), (at, inner) -> "");
          return Claim.all(demands.list().stream().map(Demand::claim).toList()).id();
        });
  }
}
