package dev.formwright.processor.typemodel;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.MissingNode;
import dev.formwright.processor.typemodel.outline.SchemaSet;
import dev.formwright.runtime.check.Constraint;
import dev.formwright.runtime.internal.model.Annotations;
import dev.formwright.runtime.internal.model.Clause;
import dev.formwright.runtime.internal.model.Guard;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.JsonValues;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Gathers what a schema says for people: titles, descriptions, limits and conditions. */
final class Remarks {
  private static final int MOST_NODES = 50;
  private static final int MOST_REMARKS = 12;

  private Remarks() {}

  static Notes ofType(Subject subject) {
    // What a reference says is about its own use, and other references share the type.
    List<SchemaNode> nodes = subject.nodes();
    int own = subject.path().steps().isEmpty() ? 0 : Math.max(0, nodes.indexOf(subject.anchor()));
    return texts(nodes.subList(own, nodes.size()));
  }

  static Notes of(Option option) {
    Annotations annotations = option.annotations();
    return new Notes(
        title(option),
        text(annotations.base("description")),
        List.of(),
        annotations.base("deprecated").asBoolean());
  }

  static String title(Option option) {
    return text(option.annotations().base("title"));
  }

  static Notes ofValue(List<SchemaNode> nodes, SchemaSet demand) {
    List<SchemaNode> firm = withoutBranches(nodes, demand);
    List<String> limits = new ArrayList<>();
    for (SchemaNode node : firm.subList(0, Math.min(firm.size(), MOST_NODES))) {
      for (Clause clause : node.clauses()) {
        addLimits(clause, limits);
      }
    }
    return texts(nodes).with(limits);
  }

  /** The nodes without those that hold in some branches only, unless there is just one such. */
  static List<SchemaNode> withoutBranches(List<SchemaNode> nodes, SchemaSet demand) {
    return demand.nodes().size() == 1
        ? nodes
        : nodes.stream().filter(node -> !demand.possible().contains(node)).toList();
  }

  /** A sentence for each condition under which a property is required. */
  static Map<String, List<String>> requirements(Subject subject) {
    Map<String, List<String>> found = new HashMap<>();
    Set<SchemaNode> seen = new HashSet<>(subject.nodes());
    Deque<Guarded<SchemaNode>> waiting = new ArrayDeque<>();
    subject
        .nodes()
        .forEach(node -> waiting.add(new Guarded<>(Guard.ALWAYS, node, node.location())));
    for (int i = 0; i < MOST_NODES && !waiting.isEmpty(); i++) {
      Guarded<SchemaNode> outer = waiting.remove();
      for (Guarded<Keyword> link : outer.value().keywords(Keyword.class)) {
        Guard guard = outer.guard().and(link.guard());
        if (link.value() instanceof Keyword.Required required && !guard.isAlways()) {
          found
              .computeIfAbsent(required.name(), unused -> new ArrayList<>())
              .add(GuardWords.sentence("Required", guard));
        } else if (link.value() instanceof Keyword.Also || link.value() instanceof Keyword.Ref) {
          link.value().children().stream()
              .filter(seen::add)
              .forEach(part -> waiting.add(new Guarded<>(guard, part, link.location())));
        }
      }
    }
    return found;
  }

  /** The first unconditional value that the nodes have for an annotation, or a missing node. */
  static JsonNode first(List<SchemaNode> nodes, String keyword) {
    for (SchemaNode node : nodes) {
      JsonNode value = node.annotations().base(keyword);
      if (!value.isMissingNode()) {
        return value;
      }
    }
    return MissingNode.getInstance();
  }

  private static Notes texts(List<SchemaNode> nodes) {
    return new Notes(
        text(first(nodes, "title")),
        text(first(nodes, "description")),
        List.of(),
        first(nodes, "deprecated").asBoolean());
  }

  private static String text(JsonNode value) {
    return value.isTextual() ? value.textValue() : "";
  }

  private static void addLimits(Clause clause, List<String> limits) {
    for (Guarded<Keyword> link : clause.chain()) {
      String limit = limits.size() < MOST_REMARKS ? limit(link.value()) : null;
      if (limit != null) {
        limits.add(GuardWords.sentence(limit, link.guard()));
      }
    }
    if (clause.computed() != null && limits.size() < MOST_REMARKS) {
      limits.add("A rule computes its " + clause.computed().constraint().keyword() + ".");
    }
  }

  private static @Nullable String limit(Keyword keyword) {
    if (keyword instanceof Keyword.Bound bound && bound.constraint() != Constraint.FILE_STRUCTURE) {
      return "Its " + bound.constraint().keyword() + " is " + JsonValues.display(bound.limit());
    } else if (keyword instanceof Keyword.Const constant) {
      return "Must be " + JsonValues.display(constant.value());
    } else if (keyword instanceof Keyword.Pattern pattern) {
      return "Must match \"" + pattern.pattern().source() + "\"";
    } else if (keyword instanceof Keyword.Formatted formatted) {
      return "Its format is " + formatted.format().keyword();
    } else if (keyword instanceof Keyword.UniqueItems) {
      return "Its items are unique";
    } else if (keyword instanceof Keyword.Rules rules && !rules.validations().isEmpty()) {
      return "Checked by "
          + rules.validations().stream()
              .map(each -> each.rule().rule().name())
              .collect(Collectors.joining(", "));
    }
    return keyword instanceof Keyword.Forbidden ? "Not allowed" : null;
  }
}
