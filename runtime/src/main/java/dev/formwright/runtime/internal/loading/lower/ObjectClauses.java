package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.check.Emptiness;
import dev.formwright.runtime.check.Fault;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Condition;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.json.JsonType;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.regex.EcmaPattern;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;

/** The keywords about an object's members. */
final class ObjectClauses {

  private final NodeLowering node;
  private final Map<String, List<Layer>> properties;

  /** The messages of a field map's conditional requirements. */
  private final Map<Location, Operand> reasons = new HashMap<>();

  ObjectClauses(NodeLowering node) {
    this.node = node;
    this.properties = byName("properties");
  }

  private Map<String, List<Layer>> byName(String keyword) {
    Map<String, List<Layer>> found = new LinkedHashMap<>();
    for (Layer layer : node.layers) {
      for (Map.Entry<String, Located> member : layer.members(keyword).entrySet()) {
        found
            .computeIfAbsent(member.getKey(), unused -> new ArrayList<>())
            .add(node.lowering.within(layer, member.getValue()));
      }
    }
    return found;
  }

  void addRequired() {
    Map<Keyword.Required, List<Guarded<Keyword>>> chains = new LinkedHashMap<>();
    for (Layer layer : node.layers) {
      List<String> wanted = new ArrayList<>();
      for (JsonNode step : layer.json().value().path(FieldMap.WANTED)) {
        wanted.add(step.asText());
      }
      for (Located written : layer.items("required")) {
        Keyword.Required required =
            new Keyword.Required(
                written.value().asText(),
                node.form ? node.place.profile().emptiness : Emptiness.ABSENT,
                Fault.REQUIRED,
                List.copyOf(wanted));
        chains
            .computeIfAbsent(required, unused -> new ArrayList<>())
            .add(layer.link(required, written));
        JsonNode reason = layer.json().value().get(FieldMap.REASON);
        if (reason != null) {
          reasons.put(written.location(), new Operand.Constant(reason));
        }
      }
    }
    chains.forEach((required, chain) -> addRequired(required.name(), chain));
    forEachDependency(true, this::addDependentRequired);
  }

  private void addDependentRequired(Layer triggered, Located names) {
    for (Located name : names.items()) {
      Keyword required =
          new Keyword.Required(name.value().asText(), plainEmptiness(), Fault.DEPENDENT_REQUIRED);
      node.add(triggered.guard(), required, name);
    }
  }

  /** A form words the failure as the missing property's schema says, though that never runs. */
  private void addRequired(String name, List<Guarded<Keyword>> chain) {
    if (!node.form) {
      // What is always required needs no reason, nor any test of one.
      List<Guarded<Keyword>> needed = chain.get(0).guard().isAlways() ? chain.subList(0, 1) : chain;
      List<Guarded<Operand>> message = new ArrayList<>();
      for (Guarded<Keyword> link : needed) {
        Operand reason = reasons.get(link.location());
        if (reason != null) {
          message.add(link.withValue(reason));
        }
      }
      node.add(needed, null, List.copyOf(message));
      return;
    }
    List<Layer> declared =
        new Overlay(node.lowering, Place.OUTERMOST)
            .merged(properties.getOrDefault(name, List.of()));
    Annotations own =
        new AnnotationLowering(node.lowering, node.place.scope(), null)
            .lowerForAbsentValue(declared);
    node.add(asItsInputAsks(name, chain, declared, own), null, requiredMessage(declared, own));
  }

  /** A checkbox has its own wording, but a hidden one is no checkbox any more. */
  private List<Guarded<Keyword>> asItsInputAsks(
      String name, List<Guarded<Keyword>> chain, List<Layer> declared, Annotations own) {
    Emptiness emptiness = node.isVersion0() ? Emptiness.UNTICKED : node.place.profile().emptiness;
    boolean impliedCheckbox =
        own.base("type").asText().equals("boolean")
            && own.chain("x-jsf-presentation", "inputType").isEmpty();
    if (impliedCheckbox) {
      return NodeLowering.map(
          chain, plain -> new Keyword.Required(name, emptiness, Fault.REQUIRED));
    }
    List<Guarded<Keyword>> links =
        node.whereInputIs(
            "checkbox",
            own,
            chain,
            plain -> new Keyword.Required(name, emptiness, Fault.UNACKNOWLEDGED));
    boolean checkbox = links.size() > chain.size();
    for (Layer layer : declared) {
      for (Guarded<Keyword> link : chain) {
        if (checkbox && layer.isFalse() && !link.guard().excludes(layer.guard())) {
          links.add(link.withGuard(link.guard().and(layer.guard())));
        }
      }
    }
    return links;
  }

  /** The property's message or, where it has no schema or is hidden, the object's. */
  private List<Guarded<Operand>> requiredMessage(List<Layer> declared, Annotations own) {
    List<Guarded<Operand>> ofObject = node.messages(node.annotations, "required");
    List<Guarded<Operand>> message = new ArrayList<>(ofObject);
    for (Layer layer : declared) {
      if (!ofObject.isEmpty() && !layer.isFalse()) {
        message.add(layer.link(NodeLowering.DEFAULT_MESSAGE, layer.json()));
      }
    }
    message.addAll(node.messages(own, "required"));
    for (Layer layer : declared) {
      if (!message.isEmpty() && layer.isFalse()) {
        message.addAll(NodeLowering.restored(ofObject, layer.link(layer, layer.json())));
      }
    }
    return List.copyOf(message);
  }

  void addMembers() {
    Place field = node.place.as(Place.Role.FIELD);
    List<Keyword.Property> named = new ArrayList<>();
    for (Map.Entry<String, List<Layer>> each : properties.entrySet()) {
      List<Guarded<SchemaNode>> merged = node.merge(each.getValue(), field);
      named.add(new Keyword.Property(each.getKey(), guards(merged), merged.get(0).value()));
    }
    List<Keyword.PatternProperty> patterned = new ArrayList<>();
    for (Map.Entry<String, List<Layer>> each : byName("patternProperties").entrySet()) {
      EcmaPattern pattern = node.lowering.pattern(each.getKey(), each.getValue().get(0).json());
      List<Guarded<SchemaNode>> merged = node.merge(each.getValue(), field);
      if (pattern != null) {
        patterned.add(new Keyword.PatternProperty(pattern, guards(merged), merged.get(0).value()));
      }
    }
    List<Guarded<SchemaNode>> additional = additional();
    if (!named.isEmpty() || !patterned.isEmpty() || !additional.isEmpty()) {
      Keyword members =
          new Keyword.Members(List.copyOf(named), List.copyOf(patterned), additional, node.form);
      node.add(
          "additionalProperties",
          List.of(new Guarded<>(Guard.ALWAYS, members, node.layers.get(0).json().location())));
    }
    node.add(
        "propertyNames",
        NodeLowering.map(
            node.merge(node.subschemas("propertyNames"), node.place.as(Place.Role.OTHER)),
            Keyword.PropertyNames::new));
    ValueClauses.addBound(node, Constraint.MAX_PROPERTIES);
    ValueClauses.addBound(node, Constraint.MIN_PROPERTIES);
  }

  /** Schemas merge with one another, while {@code true} and {@code false} replace what is there. */
  private List<Guarded<SchemaNode>> additional() {
    Place place = node.place.as(Place.Role.OTHER);
    List<Layer> layers = node.subschemas("additionalProperties");
    List<Guarded<SchemaNode>> merged =
        node.merge(
            layers.stream().filter(layer -> layer.json().value().isObject()).toList(), place);
    List<Guarded<SchemaNode>> chain = new ArrayList<>();
    for (Layer layer : layers) {
      boolean merges = layer.json().value().isObject();
      SchemaNode schema = merges ? merged.get(0).value() : node.lowering.node(layer, place);
      chain.add(layer.link(schema, layer.json()));
    }
    return Guarded.withoutOverridden(chain);
  }

  void addDependentSchemas() {
    forEachDependency(
        false,
        (layer, schema) ->
            node.add(
                layer.guard(),
                new Keyword.Also(
                    node.lowering.node(node.lowering.within(layer, schema), node.place.inPlace())),
                schema));
  }

  /** Hands over each list of names, or each schema, with a layer guarded by its trigger. */
  private void forEachDependency(boolean lists, BiConsumer<Layer, Located> action) {
    for (Layer layer : node.layers) {
      for (String keyword :
          List.of("dependencies", lists ? "dependentRequired" : "dependentSchemas")) {
        for (Map.Entry<String, Located> trigger : layer.members(keyword).entrySet()) {
          Located dependent = trigger.getValue();
          if (dependent.value().isArray() == lists) {
            Condition present =
                new Condition(layer.guard(), presenceOf(trigger.getKey(), dependent));
            node.conditions.add(present);
            action.accept(layer.withGuard(layer.guard().and(present, true)), dependent);
          }
        }
      }
    }
  }

  private SchemaNode presenceOf(String name, Located written) {
    return SchemaNode.asking(
        "presence",
        written.location(),
        new Keyword.Type(List.of(JsonType.OBJECT)),
        new Keyword.Required(name, plainEmptiness(), Fault.REQUIRED));
  }

  private Emptiness plainEmptiness() {
    return node.form ? Emptiness.BLANK : Emptiness.ABSENT;
  }

  private static List<Guard> guards(List<Guarded<SchemaNode>> merged) {
    return merged.stream().map(Guarded::guard).toList();
  }
}
