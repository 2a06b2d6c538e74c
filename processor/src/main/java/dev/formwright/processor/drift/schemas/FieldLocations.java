package dev.formwright.processor.drift.schemas;

import dev.formwright.processor.reasoning.claims.Address;
import dev.formwright.processor.reasoning.flattening.Demands;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Guarded;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.json.Pointers;
import dev.formwright.runtime.problem.Location;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;

/** Where a finding points: at its field or, if that is gone, at the nearest value around it. */
public final class FieldLocations {
  private FieldLocations() {}

  static Location of(Demands demands, Address field) {
    Address known = field;
    while (!demands.nodes().containsKey(known)) {
      known = known.parent();
    }
    SchemaNode node = Objects.requireNonNull(demands.nodes().get(known)).iterator().next();
    return known.equals(field) ? node.location() : around(node);
  }

  /** The pointer has the first index for any item, and {@code *} for any member. */
  public static Location of(SchemaNode root, String pointer) {
    SchemaNode node = root;
    for (String step : Pointers.split(pointer)) {
      Optional<SchemaNode> next = keywordsOf(node).flatMap(each -> inside(each, step)).findFirst();
      if (next.isEmpty()) {
        return around(node);
      }
      node = next.get();
    }
    return node.location();
  }

  /** The first line of a file says little, so there the start of its properties stands in. */
  private static Location around(SchemaNode parent) {
    if (!parent.location().pointer().isEmpty()) {
      return parent.location();
    }
    return keywordsOf(parent)
        .flatMap(FieldLocations::properties)
        .map(Keyword.Property::schema)
        .findFirst()
        .orElse(parent)
        .location();
  }

  /** Those that describe the value. A condition may still ask about a field that is gone. */
  private static Stream<Keyword> keywordsOf(SchemaNode node) {
    return Graphs.closure(List.of(node), FieldLocations::parts).stream()
        .flatMap(each -> each.keywords(Keyword.class).stream())
        .map(Guarded::value);
  }

  private static List<SchemaNode> parts(SchemaNode node) {
    return Stream.of(Keyword.Ref.class, Keyword.Also.class, Keyword.Union.class)
        .flatMap(kind -> node.keywords(kind).stream())
        .flatMap(link -> link.value().children().stream())
        .toList();
  }

  private static Stream<SchemaNode> inside(Keyword keyword, String step) {
    if (keyword instanceof Keyword.Items items) {
      int index = step.matches("\\d{1,9}") ? Integer.parseInt(step) : Integer.MAX_VALUE;
      return Stream.ofNullable(
          index < items.prefix().size() ? items.prefix().get(index) : items.rest());
    }
    if (keyword instanceof Keyword.Members members && step.equals("*")) {
      return Stream.concat(
          members.patterns().stream().map(Keyword.PatternProperty::schema),
          members.additional().stream().map(Guarded::value));
    }
    return properties(keyword)
        .filter(each -> each.name().equals(step))
        .map(Keyword.Property::schema);
  }

  private static Stream<Keyword.Property> properties(Keyword keyword) {
    return keyword instanceof Keyword.Members members
        ? members.properties().stream()
        : Stream.empty();
  }
}
