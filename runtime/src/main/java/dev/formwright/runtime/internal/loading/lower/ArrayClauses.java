package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.config.Draft;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import java.util.ArrayList;
import java.util.List;

/** The keywords about an array's items. */
final class ArrayClauses {
  private final NodeLowering node;

  ArrayClauses(NodeLowering node) {
    this.node = node;
  }

  void addAll() {
    ValueClauses.addBound(node, Constraint.MAX_ITEMS);
    ValueClauses.addBound(node, Constraint.MIN_ITEMS);
    node.add(
        "uniqueItems",
        node.chain(
            "uniqueItems",
            (layer, written) ->
                written.value().booleanValue()
                    ? new Keyword.UniqueItems()
                    : new Keyword.Anything()));
    addContains();
    addItems();
  }

  private void addContains() {
    List<Guarded<SchemaNode>> schemas =
        node.merge(node.subschemas("contains"), node.place.as(Place.Role.OTHER).lenient());
    if (schemas.isEmpty()) {
      return;
    }
    boolean evaluates = node.layers.get(0).schema().draft().isAtLeast(Draft.DRAFT_2020_12);
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Guarded<SchemaNode> schema : schemas) {
      for (Guarded<Integer> least : counts("minContains", 1, schema)) {
        for (Guarded<Integer> most : counts("maxContains", Integer.MAX_VALUE, schema)) {
          Guard guard = schema.guard().and(least.guard()).and(most.guard());
          chain.add(
              new Guarded<>(
                  guard,
                  new Keyword.Contains(schema.value(), least.value(), most.value(), evaluates),
                  schema.location()));
        }
      }
    }
    node.add("contains", chain);
  }

  private List<Guarded<Integer>> counts(
      String keyword, int whenAbsent, Guarded<SchemaNode> schema) {
    List<Guarded<Integer>> chain = new ArrayList<>(List.of(schema.withValue(whenAbsent)));
    chain.addAll(node.chain(keyword, (layer, written) -> (int) written.value().doubleValue()));
    return chain;
  }

  private void addItems() {
    Place field = node.place.as(Place.Role.FIELD);
    List<Guarded<List<SchemaNode>>> prefixes = new ArrayList<>();
    List<Layer> rest = new ArrayList<>();
    for (Layer layer : node.layers) {
      Located items = layer.get("items");
      boolean olderTuple = items != null && items.value().isArray();
      Located prefix = olderTuple ? items : layer.get("prefixItems");
      Located others =
          olderTuple || (prefix != null && items == null) ? layer.get("additionalItems") : items;
      if (prefix != null) {
        prefixes.add(
            layer.link(
                prefix.items().stream()
                    .map(item -> node.lowering.node(node.lowering.within(layer, item), field))
                    .toList(),
                prefix));
      }
      if (others != null) {
        rest.add(node.lowering.within(layer, others));
      }
    }
    List<Guarded<SchemaNode>> merged = node.merge(rest, field);
    List<Guarded<Keyword>> chain =
        new ArrayList<>(
            NodeLowering.map(merged, schema -> new Keyword.Items(List.of(), schema, node.form)));
    for (Guarded<List<SchemaNode>> prefix : prefixes) {
      chain.add(prefix.withValue(new Keyword.Items(prefix.value(), null, node.form)));
      for (Guarded<SchemaNode> schema : merged) {
        chain.add(
            prefix
                .withGuard(prefix.guard().and(schema.guard()))
                .withValue(new Keyword.Items(prefix.value(), schema.value(), node.form)));
      }
    }
    node.add(chain, null, List.of());
  }
}
