package dev.formwright.processor.compare;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.processor.demand.Phrases;
import dev.formwright.processor.finding.Finding;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.model.Annotations;
import dev.formwright.runtime.model.Guarded;
import dev.formwright.runtime.model.Keyword;
import dev.formwright.runtime.model.Operand;
import dev.formwright.runtime.model.SchemaNode;
import dev.formwright.runtime.model.Scope;
import dev.formwright.runtime.model.ScopedRule;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Reports changes to what people read and forms show, which no validator looks at. */
record Wording(String file) implements DriftRule {
  private static final Set<String> SHOWN =
      Set.of("title", "description", "default", "deprecated", "readOnly", "writeOnly", "examples");
  private static final Set<String> LIMITS = Set.of("minDate", "maxDate", "accept", "maxFileSize");
  private static final int LONGEST_QUOTE = 80;
  private static final int MOST_LISTED = 5;

  @Override
  public List<Finding> apply(Alignment alignment) {
    List<Finding> findings = new ArrayList<>();
    alignment
        .after
        .nodes()
        .forEach(
            (field, nodes) -> {
              Set<SchemaNode> earlier = alignment.before.nodes().get(field);
              List<String> changes =
                  earlier == null ? List.of() : changes(attributes(earlier), attributes(nodes));
              if (!changes.isEmpty()) {
                String pointer = alignment.pointer(field);
                String message =
                    "%s changed in wording or presentation: %s%s."
                        .formatted(
                            pointer.isEmpty() ? "The form" : pointer,
                            String.join(
                                "; ", changes.subList(0, Math.min(MOST_LISTED, changes.size()))),
                            changes.size() > MOST_LISTED
                                ? "; and " + (changes.size() - MOST_LISTED) + " more"
                                : "");
                findings.add(
                    Finding.info(file, pointer, "wording", message, alignment.after.locate(field)));
              }
            });
    return findings;
  }

  private static List<String> changes(
      Map<String, Set<String>> before, Map<String, Set<String>> after) {
    Set<String> names = new TreeSet<>(before.keySet());
    names.addAll(after.keySet());
    List<String> changes = new ArrayList<>();
    for (String name : names) {
      String was = String.join(", ", before.getOrDefault(name, Set.of()));
      String now = String.join(", ", after.getOrDefault(name, Set.of()));
      // Options and rules that come or go have findings of their own.
      boolean comparable = !name.startsWith("the ") || (!was.isEmpty() && !now.isEmpty());
      if (comparable && !was.equals(now)) {
        changes.add(name + difference(was, now));
      }
    }
    return changes;
  }

  private static String difference(String was, String now) {
    if (was.isEmpty() || now.isEmpty()) {
      return was.isEmpty() ? " added" : " removed";
    }
    return Math.max(was.length(), now.length()) > LONGEST_QUOTE
        ? ""
        : " from " + was + " to " + now;
  }

  private static Map<String, Set<String>> attributes(Set<SchemaNode> nodes) {
    Map<String, Set<String>> found = new HashMap<>();
    BiConsumer<String, String> note =
        (name, value) -> found.computeIfAbsent(name, unused -> new TreeSet<>()).add(value);
    for (SchemaNode node : nodes) {
      read(node.annotations(), note);
      for (Guarded<Keyword.Options> link : node.keywords(Keyword.Options.class)) {
        link.value().lists().stream()
            .flatMap(list -> list.value().stream())
            .forEach(
                option ->
                    read(
                        option.annotations(),
                        (name, value) ->
                            note.accept(
                                "the " + name + " of option " + JsonValues.display(option.value()),
                                value)));
      }
      for (Guarded<Keyword.Rules> link : node.keywords(Keyword.Rules.class)) {
        link.value().validations().stream()
            .flatMap(validation -> Stream.ofNullable(validation.message()))
            .forEach(message -> note.accept("the message of a rule", text(message)));
      }
      Scope scope = node.scope();
      if (scope != null) {
        scope
            .computedValues()
            .forEach(
                (name, rule) -> note.accept("the computed value " + name, Phrases.meaning(rule)));
      }
    }
    return found;
  }

  private static void read(Annotations annotations, BiConsumer<String, String> note) {
    for (Guarded<JsonNode> layer : annotations.layers()) {
      for (Map.Entry<String, JsonNode> keyword : layer.value().properties()) {
        if (keyword.getKey().equals("x-jsf-presentation")) {
          keyword.getValue().properties().stream()
              .filter(attribute -> !LIMITS.contains(attribute.getKey()))
              .forEach(
                  attribute ->
                      note.accept(attribute.getKey(), JsonValues.canonical(attribute.getValue())));
        } else if (isShown(keyword.getKey())) {
          note.accept(keyword.getKey(), JsonValues.canonical(keyword.getValue()));
        }
      }
    }
    annotations
        .computed()
        .forEach(
            (path, chain) -> {
              String name = path.get(path.size() - 1);
              if (isShown(path.get(0)) && !LIMITS.contains(name)) {
                chain.forEach(link -> note.accept("computed " + name, text(link.value())));
              }
            });
  }

  private static boolean isShown(String keyword) {
    return SHOWN.contains(keyword) || keyword.startsWith("x-") || keyword.startsWith("__");
  }

  private static String text(Operand operand) {
    if (operand instanceof Operand.Constant constant) {
      return JsonValues.canonical(constant.value());
    }
    if (operand instanceof Operand.Template template) {
      return template.parts().stream()
          .map(
              part ->
                  part.rule() == null
                      ? part.text()
                      : Phrases.meaning(Objects.requireNonNull(part.rule())))
          .collect(Collectors.joining());
    }
    return Phrases.meaning(operand.rules().get(0));
  }

  /** The named rules that a node declares. */
  static Stream<ScopedRule> rulesOf(SchemaNode node) {
    return Stream.ofNullable(node.scope())
        .flatMap(
            scope ->
                Stream.concat(
                    scope.computedValues().values().stream(),
                    scope.validations().values().stream().map(Scope.Validation::rule)));
  }
}
