package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Knows in which part of an OpenAPI document each of its schemas is written, and so in which
 * top-level type its type goes.
 */
final class ApiPlaces {
  private final Map<SchemaNode, SchemaUnit> homes = new HashMap<>();

  ApiPlaces(Collection<SchemaUnit> units) {
    units.stream()
        .filter(unit -> unit.part() != null)
        .collect(Collectors.groupingBy(SchemaUnit::file))
        .values()
        .forEach(this::place);
  }

  private void place(List<SchemaUnit> parts) {
    Map<SchemaRoot, SchemaUnit> byRoot = new HashMap<>();
    parts.forEach(unit -> byRoot.put(unit.root(), unit));
    for (SchemaNode node :
        Graphs.closure(
            parts.stream().map(unit -> unit.model().root()).toList(), Nodes::childrenAndRefined)) {
      SchemaRoot.around(node.location()).stream()
          .map(byRoot::get)
          .filter(Objects::nonNull)
          .findFirst()
          .ifPresent(home -> homes.put(node, home));
    }
  }

  /** Null for a schema that is in no part. */
  @Nullable TypePath pathOf(SchemaNode node) {
    SchemaUnit home = homes.get(node);
    return home == null
        ? null
        : TypePath.root(home.id())
            .along(node.location().pointer().substring(home.root().pointer().length()));
  }

  /**
   * Sets the document's reading of a schema apart from that of a plain file or another document.
   */
  String qualify(SchemaNode node, String identity) {
    SchemaUnit home = homes.get(node);
    return home == null ? identity : home.file() + " " + identity;
  }

  /** Whether the node is a whole part. */
  boolean isPart(SchemaNode node) {
    SchemaUnit home = homes.get(node);
    return home != null && home.model().root().equals(node);
  }
}
