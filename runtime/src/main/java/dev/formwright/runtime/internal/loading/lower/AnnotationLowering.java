package dev.formwright.runtime.internal.loading.lower;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.loading.fieldmap.FieldMap;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.internal.parsing.Located;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Gathers what layers say about themselves, and reads {@code x-jsf-logic-computedAttrs}. */
final class AnnotationLowering {
  private static final Set<String> STRUCTURAL =
      Set.of(
          "$ref",
          "$dynamicRef",
          "$recursiveRef",
          "$defs",
          "definitions",
          "properties",
          "patternProperties",
          "additionalProperties",
          "unevaluatedProperties",
          "propertyNames",
          "required",
          "dependencies",
          "dependentRequired",
          "dependentSchemas",
          "items",
          "prefixItems",
          "additionalItems",
          "unevaluatedItems",
          "contains",
          "allOf",
          "anyOf",
          "oneOf",
          "not",
          "if",
          "then",
          "else",
          "x-jsf-logic",
          "x-jsf-logic-validations",
          "x-jsf-requiredValidations",
          "x-jsf-logic-computedAttrs",
          "x-jsf-computedAttributes",
          FieldMap.REASON,
          FieldMap.WANTED);
  private static final Set<String> NOT_COMPUTABLE =
      Set.of("type", "uniqueItems", "minContains", "maxContains");
  private static final Set<String> NOT_TEXT =
      Set.of(
          "const",
          "default",
          "enum",
          "minimum",
          "maximum",
          "exclusiveMinimum",
          "exclusiveMaximum",
          "multipleOf",
          "minLength",
          "maxLength",
          "minItems",
          "maxItems",
          "minProperties",
          "maxProperties",
          "readOnly",
          "writeOnly",
          "deprecated");
  private static final Set<String> PRESENTATION_LIMITS =
      Set.of("minDate", "maxDate", "maxFileSize");

  private final Lowering lowering;
  private final @Nullable Scope scope;
  private final RuleNames names;
  private final Map<List<String>, List<Guarded<Operand>>> computed = new LinkedHashMap<>();

  AnnotationLowering(Lowering lowering, @Nullable Scope scope, @Nullable Scope outer) {
    this.lowering = lowering;
    this.scope = scope;
    this.names = new RuleNames(lowering.problems, scope, outer);
  }

  Annotations lower(List<Layer> layers) {
    for (Layer layer : layers) {
      cancelComputed(layer);
      Located attributes = layer.get("x-jsf-logic-computedAttrs", "x-jsf-computedAttributes");
      if (attributes != null) {
        attributes.members().forEach((name, written) -> addComputed(layer, List.of(name), written));
      }
    }
    computed.replaceAll((path, chain) -> Guarded.withoutOverridden(chain));
    computed.values().removeIf(chain -> Operand.results(chain).isEmpty());
    return new Annotations(written(layers), Collections.unmodifiableMap(computed));
  }

  /** What a branch writes out beats what was computed before it, and so ends its message too. */
  private void cancelComputed(Layer layer) {
    if (layer.guard().isAlways()) {
      return;
    }
    computed.forEach(
        (path, chain) -> {
          Located written = writtenFor(path, layer);
          boolean overrides =
              Operand.results(chain).stream()
                  .map(Guarded::guard)
                  .anyMatch(
                      earlier ->
                          !earlier.equals(layer.guard()) && !earlier.excludes(layer.guard()));
          if (written != null && overrides) {
            chain.add(layer.link(new Operand.None(), written));
          }
        });
  }

  private static @Nullable Located writtenFor(List<String> path, Layer layer) {
    Located written = layer.json();
    for (String step : path) {
      written = written == null ? null : written.get(step);
    }
    if (written != null || path.size() != 2 || !path.get(0).equals("x-jsf-errorMessage")) {
      return written;
    }
    String keyword = path.get(1);
    Located own = STRUCTURAL.contains(keyword) ? null : layer.get(keyword);
    return own != null ? own : layer.members("x-jsf-presentation").get(keyword);
  }

  /** An absent object cannot run rules of its own, so only what is written counts for it. */
  Annotations lowerForAbsentValue(List<Layer> layers) {
    return layers.stream().anyMatch(LogicLowering::opensScope)
        ? new Annotations(written(layers), Map.of())
        : lower(layers);
  }

  private static List<Guarded<JsonNode>> written(List<Layer> layers) {
    List<Guarded<JsonNode>> result = new ArrayList<>();
    for (Layer layer : layers) {
      ObjectNode own = JsonNodeFactory.instance.objectNode();
      for (Map.Entry<String, Located> member : layer.json().members().entrySet()) {
        String name = member.getKey();
        if (!STRUCTURAL.contains(name) && (layer.schema().form() || !name.startsWith("x-jsf-"))) {
          own.set(name, member.getValue().value());
        }
      }
      if (!own.isEmpty()) {
        result.add(layer.link(own, layer.json()));
      }
    }
    return List.copyOf(result);
  }

  private void addComputed(Layer layer, List<String> path, Located written) {
    String keyword = path.get(0);
    if (STRUCTURAL.contains(keyword) || NOT_COMPUTABLE.contains(keyword)) {
      lowering.problems.add(
          Problem.error(
                  "not-computable", written.location(), "\"" + keyword + "\" cannot be computed.")
              .withHint("Set it in a branch whose \"if\" asks about the computed value."));
    } else if (written.value().isObject() && !isInline(path, written)) {
      for (Map.Entry<String, Located> member : written.members().entrySet()) {
        List<String> deeper = new ArrayList<>(path);
        deeper.add(member.getKey());
        addComputed(layer, List.copyOf(deeper), member.getValue());
      }
    } else {
      Operand operand = written.value().isObject() ? inline(path, written) : plain(path, written);
      if (operand != null) {
        computed
            .computeIfAbsent(path, unused -> new ArrayList<>())
            .add(layer.link(operand, written));
      }
    }
  }

  /** Tells rules written in place from an object of further attributes. */
  private boolean isInline(List<String> path, Located written) {
    String keyword = path.get(0);
    boolean scalar =
        path.size() == 1
            && (NOT_TEXT.contains(keyword)
                || keyword.equals("title")
                || keyword.equals("description"));
    return scalar
        || written.has("rule")
        || written.members().values().stream()
            .anyMatch(member -> lowering.logic.isOperation(member.value()));
  }

  private @Nullable Operand plain(List<String> path, Located written) {
    String text = written.value().asText();
    if (!written.value().isTextual()) {
      return new Operand.Constant(written.value());
    }
    boolean limit =
        path.size() == 2
            && path.get(0).equals("x-jsf-presentation")
            && PRESENTATION_LIMITS.contains(path.get(1))
            && !Format.DATE.matches(text);
    if (Templates.hasPlaceholder(text)
        || !(names.isComputedValue(text) || NOT_TEXT.contains(path.get(0)) || limit)) {
      return template(written, Map.of());
    }
    ScopedRule rule = names.computedValue(text, written);
    return rule == null ? null : new Operand.Result(rule);
  }

  private @Nullable Operand inline(List<String> path, Located written) {
    Located template = written.get("value");
    Map<String, ScopedRule> rules = new LinkedHashMap<>();
    Scope around = Objects.requireNonNull(scope, "A form's root opens a scope.");
    for (Map.Entry<String, Located> member : written.members().entrySet()) {
      String name = member.getKey();
      if (!name.equals("value")) {
        String label = name.equals("rule") ? String.join(".", path) : name;
        rules.put(name, lowering.logic.rule(label, member.getValue(), around));
      }
    }
    if (template != null && template.value().isTextual()) {
      return template(template, rules);
    }
    if (template == null && rules.size() == 1) {
      return new Operand.Result(rules.values().iterator().next());
    }
    lowering.problems.add(
        Problem.error(
                "missing-template",
                written.location(),
                "\""
                    + String.join(".", path)
                    + "\" needs one rule, or a \"value\" text that puts its rules together.")
            .withHint("Write {\"value\": \"From {{a}} to {{b}}\", \"a\": rule, \"b\": rule}."));
    return null;
  }

  private Operand template(Located written, Map<String, ScopedRule> inline) {
    return Templates.parse(
        written.value().asText(),
        name ->
            new Operand.Part(
                "{{" + name + "}}",
                inline.containsKey(name) ? inline.get(name) : names.computedValue(name, written)));
  }
}
