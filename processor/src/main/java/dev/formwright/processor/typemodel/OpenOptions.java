package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** The option lists that configuration wants open: those that a given place is or leads to. */
final class OpenOptions {
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Entry> used = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The places in the files whose lists are all to be open. */
  private final Set<Location> everywhere;

  private record Entry(SchemaUnit unit, String pointer, Set<Location> covered) {}

  OpenOptions(Collection<SchemaUnit> units) {
    List<SchemaNode> whollyOpen = new ArrayList<>();
    for (SchemaUnit unit : units) {
      for (String pointer : unit.typeOptions().openOptions()) {
        if (pointer.equals(TypeOptions.EVERYWHERE)) {
          whollyOpen.add(unit.model().root());
        } else {
          List<SchemaNode> start =
              nodesOf(unit).stream()
                  .filter(node -> isUnder(node.location(), unit, pointer))
                  .toList();
          entries.add(new Entry(unit, pointer, covered(start)));
        }
      }
    }
    this.everywhere = covered(whollyOpen);
  }

  private static Set<Location> covered(List<SchemaNode> start) {
    return Graphs.closure(start, Nodes::childrenAndRefined).stream()
        .map(SchemaNode::location)
        .collect(Collectors.toSet());
  }

  private static List<SchemaNode> nodesOf(SchemaUnit unit) {
    return Graphs.closure(List.of(unit.model().root()), Nodes::childrenAndRefined);
  }

  private static boolean isUnder(Location location, SchemaUnit unit, String pointer) {
    return location.file().equals(unit.file())
        && (location.pointer() + "/").startsWith(pointer + "/");
  }

  /** Whether the type of a subject, which is a list of texts, is to be open. */
  boolean include(Subject subject) {
    List<Entry> matching =
        entries.stream()
            .filter(
                entry ->
                    subject.nodes().stream()
                        .anyMatch(node -> entry.covered.contains(node.location())))
            .toList();
    used.addAll(matching);
    return !matching.isEmpty()
        || subject.nodes().stream().anyMatch(node -> everywhere.contains(node.location()));
  }

  void reportUnused(Problems problems) {
    for (Entry entry : entries) {
      if (!used.contains(entry)) {
        List<String> known =
            nodesOf(entry.unit).stream()
                .filter(node -> !node.keywords(Keyword.Options.class).isEmpty())
                .map(node -> node.location().pointer())
                .filter(pointer -> !pointer.equals(entry.pointer))
                .toList();
        problems.add(
            PointerSetting.unmatched(
                entry.unit.file(), entry.pointer, "openOptions", "list of text options", known));
      }
    }
  }
}
