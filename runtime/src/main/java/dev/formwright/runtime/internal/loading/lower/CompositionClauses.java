package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.List;

/** The keywords that apply other schemas to the same value, and the option lists among them. */
final class CompositionClauses {
  private final NodeLowering node;
  private final Lowering lowering;
  private final Place inPlace;

  CompositionClauses(NodeLowering node) {
    this.node = node;
    this.lowering = node.lowering;
    this.inPlace = node.place.inPlace();
  }

  void addReferences() {
    for (Layer layer : node.layers) {
      for (String keyword : List.of("$ref", "$dynamicRef", "$recursiveRef")) {
        Located written = layer.get(keyword);
        Subschema target =
            written == null ? null : lowering.resolver.follow(layer.schema(), keyword);
        if (written != null && target != null) {
          node.add(
              layer.guard(),
              new Keyword.Ref(lowering.discriminators.target(layer, target, node.place)),
              written);
        }
      }
    }
  }

  void addEnum() {
    List<Guarded<List<Option>>> lists =
        node.chain(
            "enum",
            (layer, written) ->
                written.items().stream()
                    .map(item -> new Option(item.value(), Annotations.NONE, item.location()))
                    .toList());
    node.add(Constraint.ENUM, options(Fault.ENUM, lists), "enum");
  }

  void addNot() {
    node.add(
        "not",
        NodeLowering.map(node.merge(node.subschemas("not"), inPlace.lenient()), Keyword.Not::new));
  }

  /** A form's entries come from its overlay, which has taken the conditionals out. */
  void addAllOf(List<Layer> formEntries) {
    Layer only = node.layers.get(0);
    List<Layer> entries =
        node.overlaid
            ? formEntries
            : only.items("allOf").stream().map(entry -> lowering.within(only, entry)).toList();
    entries.forEach(entry -> addAlso(entry.guard(), entry));
  }

  void addAlternatives(String keyword) {
    boolean exactlyOne = keyword.equals("oneOf");
    List<Guarded<List<Layer>>> written =
        node.chain(
            keyword,
            (layer, list) ->
                list.items().stream().map(entry -> lowering.within(layer, entry)).toList());
    OptionLists reader = new OptionLists(node, exactlyOne);
    List<Guarded<List<Option>>> lists = new ArrayList<>();
    for (Guarded<List<Layer>> link : written) {
      List<Option> list = reader.read(link.value());
      if (list == null) {
        List<Guarded<Keyword>> unions =
            NodeLowering.map(written, entries -> union(entries, exactlyOne, inPlace));
        node.add(keyword, unions);
        node.layers.forEach(
            layer -> lowering.discriminators.note(layer, keyword, unions.get(0).value()));
        if (exactlyOne) {
          keepCasesApart(written);
        } else if (node.isVersion0() && unions.size() == 1) {
          new FirstFilledCase(node).addRequired(unions.get(0), written.get(0).value());
        }
        return;
      }
      if (!isStillToArrive(link.value(), exactlyOne)) {
        lists.add(link.withValue(list));
      }
    }
    // A field map's choices are an enum, written as oneOf for the sake of their labels.
    Fault fault =
        node.overlaid && !node.form ? Fault.ENUM : exactlyOne ? Fault.ONE_OF : Fault.ANY_OF;
    node.add(keyword, options(fault, lists));
  }

  /** A profile that refuses one of two matching cases must not make their {@code oneOf} pass. */
  private void keepCasesApart(List<Guarded<List<Layer>>> lists) {
    if (inPlace.profile() == AppRules.NONE
        || !node.form
        || lists.stream().noneMatch(CompositionClauses::mayRequire)) {
      return;
    }
    List<Guarded<Keyword>> chain = new ArrayList<>();
    for (Guarded<List<Layer>> list : lists) {
      Location at = list.location();
      SchemaNode one =
          SchemaNode.asking("one case", at, union(list.value(), true, inPlace.lenient()));
      SchemaNode several =
          SchemaNode.asking(
              "several cases",
              at,
              union(list.value(), false, inPlace.lenient()),
              new Keyword.Not(one));
      chain.add(list.withValue(new Keyword.Not(several)));
    }
    node.add("oneOf", chain);
  }

  private static boolean mayRequire(Guarded<List<Layer>> cases) {
    return cases.value().stream()
        .map(each -> each.json().value())
        .anyMatch(each -> each.findValue("required") != null || each.findValue("$ref") != null);
  }

  private Keyword union(List<Layer> entries, boolean exactlyOne, Place place) {
    return isStillToArrive(entries, exactlyOne)
        ? new Keyword.Anything()
        : new Keyword.Union(
            entries.stream().map(entry -> lowering.node(entry, place)).toList(),
            exactlyOne,
            node.form);
  }

  private boolean isStillToArrive(List<Layer> entries, boolean exactlyOne) {
    return node.form && exactlyOne && entries.isEmpty();
  }

  private static List<Guarded<Keyword>> options(Fault fault, List<Guarded<List<Option>>> lists) {
    return lists.isEmpty()
        ? List.of()
        : List.of(
            new Guarded<>(
                Guard.ALWAYS,
                new Keyword.Options(fault, List.copyOf(lists)),
                lists.get(0).location()));
  }

  /** In plain JSON Schema a branch overrides nothing: it holds as well. */
  void addStandardConditional() {
    Layer layer = node.layers.get(0);
    Located test = layer.get("if");
    if (node.overlaid || test == null) {
      return;
    }
    Condition condition =
        new Condition(Guard.ALWAYS, lowering.node(lowering.within(layer, test), inPlace.lenient()));
    node.conditions.add(condition);
    node.subschemas("then").forEach(branch -> addAlso(Guard.ALWAYS.and(condition, true), branch));
    node.subschemas("else").forEach(branch -> addAlso(Guard.ALWAYS.and(condition, false), branch));
  }

  private void addAlso(Guard guard, Layer entry) {
    node.add(guard, new Keyword.Also(lowering.node(entry, inPlace)), entry.json());
  }

  /** What counts as evaluated is filled in once all nodes exist. */
  void addUnevaluated() {
    for (String keyword : List.of("unevaluatedProperties", "unevaluatedItems")) {
      List<Guarded<SchemaNode>> schemas =
          node.merge(node.subschemas(keyword), node.place.as(Place.Role.OTHER));
      node.add(
          keyword,
          NodeLowering.map(
              schemas,
              schema -> new Keyword.Unevaluated(keyword.endsWith("Items"), List.of(), schema)));
    }
  }
}
