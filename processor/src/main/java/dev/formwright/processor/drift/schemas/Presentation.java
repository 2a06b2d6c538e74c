package dev.formwright.processor.drift.schemas;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.reasoning.claims.RuleShapes;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Operand;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.Scope;
import dev.formwright.runtime.internal.model.ScopedRule;
import dev.formwright.runtime.json.JsonValues;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;

/**
 * What people read and forms show of one field: each attribute, with its values in all branches.
 */
final class Presentation {
  private static final Set<String> SHOWN =
      Set.of("title", "description", "default", "deprecated", "readOnly", "writeOnly", "examples");

  /** Written as presentation, but checked, so that a change to them is a break. */
  private static final Set<String> LIMITS = Set.of("minDate", "maxDate", "accept", "maxFileSize");

  private final Map<Attribute, Set<String>> values = new HashMap<>();

  /**
   * Something that is shown.
   *
   * @param name as a message calls it
   * @param ofPart whether it belongs to an option or a rule, and so comes and goes with that
   */
  record Attribute(String name, boolean ofPart) {}

  Presentation(Set<SchemaNode> nodes) {
    for (SchemaNode node : nodes) {
      read(node.annotations(), name -> new Attribute(name, false));
      readOptions(node);
      readRules(node);
    }
  }

  Set<Attribute> attributes() {
    return values.keySet();
  }

  /** Empty where the field lacks the attribute. */
  String text(Attribute attribute) {
    return String.join(", ", values.getOrDefault(attribute, Set.of()));
  }

  private void readOptions(SchemaNode node) {
    for (Guarded<Keyword.Options> link : node.keywords(Keyword.Options.class)) {
      for (Guarded<List<Option>> list : link.value().lists()) {
        for (Option option : list.value()) {
          String owner = " of option " + JsonValues.display(option.value());
          read(option.annotations(), name -> new Attribute("the " + name + owner, true));
        }
      }
    }
  }

  private void readRules(SchemaNode node) {
    for (Guarded<Keyword.Rules> link : node.keywords(Keyword.Rules.class)) {
      link.value().validations().stream()
          .flatMap(validation -> Stream.ofNullable(validation.message()))
          .forEach(message -> note(new Attribute("the message of a rule", true), meaning(message)));
    }
    Scope scope = node.scope();
    if (scope != null) {
      scope
          .computedValues()
          .forEach(
              (name, rule) ->
                  note(new Attribute("the computed value " + name, true), meaning(rule)));
    }
  }

  private void read(Annotations annotations, Function<String, Attribute> named) {
    for (Guarded<JsonNode> layer : annotations.layers()) {
      for (Map.Entry<String, JsonNode> keyword : layer.value().properties()) {
        if (keyword.getKey().equals("x-jsf-presentation")) {
          keyword.getValue().properties().stream()
              .filter(each -> !LIMITS.contains(each.getKey()))
              .forEach(
                  each -> note(named.apply(each.getKey()), JsonValues.canonical(each.getValue())));
        } else if (isShown(keyword.getKey())) {
          note(named.apply(keyword.getKey()), JsonValues.canonical(keyword.getValue()));
        }
      }
    }
    annotations
        .computed()
        .forEach(
            (path, chain) -> {
              String name = path.get(path.size() - 1);
              if (isShown(path.get(0)) && !LIMITS.contains(name)) {
                Operand.results(chain)
                    .forEach(link -> note(named.apply("computed " + name), meaning(link.value())));
              }
            });
  }

  private void note(Attribute attribute, String value) {
    values.computeIfAbsent(attribute, unused -> new TreeSet<>()).add(value);
  }

  private static boolean isShown(String keyword) {
    return SHOWN.contains(keyword) || keyword.startsWith("x-") || keyword.startsWith("__");
  }

  private static String meaning(Operand operand) {
    if (operand instanceof Operand.Constant constant) {
      return JsonValues.canonical(constant.value());
    }
    if (operand instanceof Operand.Template template) {
      StringBuilder text = new StringBuilder();
      for (Operand.Part part : template.parts()) {
        ScopedRule rule = part.rule();
        text.append(rule == null ? part.text() : meaning(rule));
      }
      return text.toString();
    }
    return meaning(operand.rules().get(0));
  }

  private static String meaning(ScopedRule rule) {
    return RuleShapes.meaning(rule.rule().tree());
  }
}
