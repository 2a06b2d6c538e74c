package dev.formwright.runtime.internal.loading.lower;

import dev.formwright.runtime.internal.loading.link.Subschema;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.limit.Limit;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Spreads a form's schema into layers: the base, merged references, then branch after branch. */
final class Overlay {
  private static final Set<String> DESCRIPTIVE =
      Set.of(
          "$ref",
          "$id",
          "$schema",
          "$anchor",
          "$comment",
          "$defs",
          "definitions",
          "title",
          "description",
          "default",
          "examples",
          "deprecated",
          "readOnly",
          "writeOnly");
  private static final Set<String> ADDITIVE = Set.of("required", "allOf", "if", "then", "else");
  private static final List<String> OBJECT_KEYWORDS =
      List.of("properties", "patternProperties", "additionalProperties", "unevaluatedProperties");

  final List<Layer> layers = new ArrayList<>();
  final List<Condition> conditions = new ArrayList<>();

  /** The {@code allOf} entries, less their conditionals. */
  final List<Layer> conjuncts = new ArrayList<>();

  @Nullable Subschema firstTarget;

  private final Lowering lowering;
  private final Place around;

  /** The layers whose branches are being added. */
  private final Set<Located> inlined = new HashSet<>();

  Overlay(Lowering lowering, Place around) {
    this.lowering = lowering;
    this.around = around;
  }

  /** Whether a reference has to be merged, because something is laid over its target. */
  static boolean needsMerging(List<Layer> given) {
    List<Layer> objects = given.stream().filter(layer -> layer.json().value().isObject()).toList();
    return objects.size() > 1 || objects.stream().anyMatch(layer -> !isPlainReference(layer));
  }

  /** The layers with each reference's target before its referrer, where that keeps the meaning. */
  List<Layer> merged(List<Layer> given) {
    List<Layer> result = new ArrayList<>();
    given.forEach(layer -> result.addAll(merged(layer, new HashSet<>(inlined))));
    return result;
  }

  private List<Layer> merged(Layer layer, Set<Located> open) {
    Subschema target =
        layer.get("$ref") == null || !layer.schema().form()
            ? null
            : lowering.resolver.follow(layer.schema(), "$ref");
    if (target == null || around.isInlined(target.json()) || !open.add(target.json())) {
      return List.of(layer);
    }
    List<Layer> below = new ArrayList<>(merged(new Layer(target, layer.guard()), open));
    if (below.stream().anyMatch(lower -> clash(lower, layer))) {
      return List.of(layer);
    }
    firstTarget = firstTarget == null || below.size() > 1 ? target : firstTarget;
    below.add(layer.without("$ref"));
    return below;
  }

  /** Adds the layers, and after them the branches of their conditionals. */
  void add(List<Layer> plain, Place place) {
    layers.addAll(plain);
    lowering.options.limits().check(Limit.SUBSCHEMAS, layers.size());
    Set<Located> before = Set.copyOf(inlined);
    plain.forEach(layer -> inlined.add(layer.json()));
    for (Layer layer : plain) {
      addConditionals(layer, place);
      Located logic = layer.get("x-jsf-logic");
      if (logic != null) {
        addEntries(lowering.within(layer, withoutRules(logic)), place, true);
      }
    }
    inlined.retainAll(before);
  }

  private void addConditionals(Layer layer, Place place) {
    addBranches(layer, place);
    for (Located written : layer.items("allOf")) {
      addEntries(lowering.within(layer, written), place, false);
    }
  }

  private void addEntries(Layer written, Place place, boolean withItsAllOf) {
    List<Layer> parts = isPlainReference(written) ? merged(List.of(written)) : List.of(written);
    Layer entry =
        parts.get(0).get("if") != null && parts.stream().skip(1).allMatch(Overlay::isPlainReference)
            ? parts.get(0)
            : written;
    Layer rest = entry.without("if", "then", "else");
    if (withItsAllOf) {
      addConditionals(entry, place);
      rest = rest.without("allOf");
    } else {
      boolean entered = inlined.add(entry.json());
      addBranches(entry, place);
      if (entered) {
        inlined.remove(entry.json());
      }
    }
    Layer conjunct = entry.get("if") == null && !withItsAllOf ? entry : rest;
    if (conjunct.isFalse()
        || conjunct.get("$ref") != null
        || conjunct.json().has("writeOnly")
        || !isPlainReference(conjunct)) {
      conjuncts.add(conjunct);
    }
  }

  private void addBranches(Layer layer, Place place) {
    Located test = layer.get("if");
    if (test == null) {
      return;
    }
    Condition condition =
        new Condition(
            layer.guard(),
            lowering.node(lowering.within(layer, test), place.as(Place.Role.CONDITION).lenient()));
    conditions.add(condition);
    for (String side : List.of("then", "else")) {
      Located branch = layer.get(side);
      if (branch != null) {
        Guard guard = layer.guard().and(condition, side.equals("then"));
        add(merged(List.of(lowering.within(layer, branch).withGuard(guard))), place);
      }
    }
  }

  private static Located withoutRules(Located logic) {
    Map<String, Located> members = new LinkedHashMap<>(logic.members());
    members.keySet().removeAll(LogicLowering.RULE_LISTS);
    return Located.object(members, logic.location());
  }

  /** Whether the layer holds nothing but, at most, a reference and words about it. */
  private static boolean isPlainReference(Layer layer) {
    return layer.json().members().keySet().stream()
        .allMatch(name -> DESCRIPTIVE.contains(name) || layer.spent().contains(name));
  }

  /** Beside a reference both schemas hold, so merging must not let one replace the other. */
  private static boolean clash(Layer target, Layer referrer) {
    for (Map.Entry<String, Located> member : referrer.json().members().entrySet()) {
      String name = member.getKey();
      Located other = target.get(name);
      boolean asserts =
          !DESCRIPTIVE.contains(name) && !ADDITIVE.contains(name) && !name.startsWith("x-");
      if (asserts && other != null && !other.value().equals(member.getValue().value())) {
        return true;
      }
    }
    return OBJECT_KEYWORDS.stream().anyMatch(name -> target.get(name) != null)
        && OBJECT_KEYWORDS.stream().anyMatch(name -> referrer.get(name) != null);
  }
}
