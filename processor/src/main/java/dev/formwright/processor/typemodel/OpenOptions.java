package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.input.settings.TypeOptions;
import dev.formwright.runtime.internal.loading.diagnosis.Problems;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Keyword;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.problem.Location;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

/** The option lists that configuration wants open: those that a given place is or leads to. */
final class OpenOptions {
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Entry> used = Collections.newSetFromMap(new IdentityHashMap<>());

  private record Entry(SchemaUnit unit, String pointer, Set<Location> covered) {}

  OpenOptions(Collection<SchemaUnit> units) {
    for (SchemaUnit unit : units) {
      for (String pointer : unit.typeOptions().openOptions()) {
        List<SchemaNode> start =
            nodesOf(unit).stream().filter(node -> isUnder(node.location(), unit, pointer)).toList();
        Set<Location> covered = new HashSet<>();
        Graphs.closure(start, OpenOptions::next).forEach(node -> covered.add(node.location()));
        entries.add(new Entry(unit, pointer, covered));
      }
    }
  }

  private static List<SchemaNode> nodesOf(SchemaUnit unit) {
    return Graphs.closure(List.of(unit.model().root()), OpenOptions::next);
  }

  private static List<SchemaNode> next(SchemaNode node) {
    return Stream.concat(node.children().stream(), Stream.ofNullable(node.body().refines()))
        .toList();
  }

  private static boolean isUnder(Location location, SchemaUnit unit, String pointer) {
    return pointer.equals(TypeOptions.EVERYWHERE)
        || (location.file().equals(unit.file())
            && (location.pointer() + "/").startsWith(pointer + "/"));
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
    return !matching.isEmpty();
  }

  void reportUnused(Problems problems) {
    for (Entry entry : entries) {
      if (!used.contains(entry) && !entry.pointer.equals(TypeOptions.EVERYWHERE)) {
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
