package dev.formwright.processor.lint;

import com.fasterxml.jackson.databind.JsonNode;
import dev.formwright.runtime.format.Format;
import dev.formwright.runtime.internal.loading.diagnosis.NearMiss;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import dev.formwright.runtime.problem.Location;
import dev.formwright.runtime.problem.Problem;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds what is legal in a schema but checks nothing, or can never hold. */
final class LikelySlips {
  private static final List<String> FORMATS =
      Stream.of(Format.values()).map(Format::keyword).distinct().toList();

  /** A shorter name is one edit away from too many others. */
  private static final int SHORTEST_MISSPELT = 3;

  /** The nodes that have each node as a branch, a condition or another part. */
  private final Map<SchemaNode, List<SchemaNode>> owners = new HashMap<>();

  LikelySlips(List<SchemaNode> nodes) {
    for (SchemaNode node : nodes) {
      for (SchemaNode part : Nodes.inPlace(node)) {
        owners.computeIfAbsent(part, unused -> new ArrayList<>()).add(node);
      }
    }
  }

  void check(SchemaNode node, Problems problems) {
    checkAnnotations(node, problems);
    checkRequiredNames(node, problems);
    checkOptionTypes(node, problems);
  }

  private static void checkAnnotations(SchemaNode node, Problems problems) {
    for (Guarded<JsonNode> format : node.annotations().chain("format")) {
      String name = format.value().asText();
      String hint =
          FORMATS.contains(name) || Nodes.ownFormats(node).contains(name)
              ? null
              : NearMiss.hint(name, FORMATS);
      if (hint != null) {
        warn(
            format.location(),
            "The format \"" + name + "\" is unknown, so it checks nothing.",
            hint,
            problems);
      }
    }
  }

  private void checkRequiredNames(SchemaNode node, Problems problems) {
    Set<String> declared =
        Nodes.properties(node).stream().map(Keyword.Property::name).collect(Collectors.toSet());
    List<Guarded<Keyword.Required>> required = node.keywords(Keyword.Required.class);
    Set<String> optional = new HashSet<>(declared);
    required.forEach(each -> optional.remove(each.value().name()));
    // Another part of the schema may well declare the name.
    boolean whole = Nodes.inPlace(node).size() == node.conditions().size();
    for (Guarded<Keyword.Required> each : required) {
      String name = each.value().name();
      String hint =
          !whole || declared.contains(name) || name.length() < SHORTEST_MISSPELT
              ? null
              : NearMiss.hint(name, optional);
      if (hint != null && !isDeclaredAround(node, name)) {
        warn(
            each.location(),
            "\"" + name + "\" is required, but is not among the properties.",
            hint,
            problems);
      }
    }
  }

  private boolean isDeclaredAround(SchemaNode node, String name) {
    Set<SchemaNode> seen = new HashSet<>(Set.of(node));
    Deque<SchemaNode> waiting = new ArrayDeque<>(seen);
    while (!waiting.isEmpty()) {
      for (SchemaNode owner : owners.getOrDefault(waiting.remove(), List.of())) {
        if (Nodes.properties(owner).stream().anyMatch(each -> each.name().equals(name))) {
          return true;
        } else if (seen.add(owner)) {
          waiting.add(owner);
        }
      }
    }
    return false;
  }

  private static void checkOptionTypes(SchemaNode node, Problems problems) {
    for (Guarded<Keyword.Options> options : node.keywords(Keyword.Options.class)) {
      options.value().lists().stream()
          .flatMap(list -> list.value().stream())
          .filter(option -> !option.value().isNull() && !allows(node, option.value()))
          .forEach(
              option ->
                  warn(
                      option.location(),
                      "The option "
                          + JsonValues.display(option.value())
                          + " is not of the schema's type, so it is never valid.",
                      option.value().isTextual()
                          ? null
                          : "If it is meant as text, put it in quotes.",
                      problems));
    }
  }

  private static boolean allows(SchemaNode node, JsonNode value) {
    List<Guarded<Keyword.Type>> types = node.keywords(Keyword.Type.class);
    return types.isEmpty()
        || !types.get(0).guard().isAlways()
        || types.stream()
            .flatMap(link -> link.value().types().stream())
            .anyMatch(type -> type.matches(value));
  }

  private static void warn(
      Location location, String message, @Nullable String hint, Problems problems) {
    problems.add(Problem.warning("likely-slip", location, message).withHint(hint));
  }
}
