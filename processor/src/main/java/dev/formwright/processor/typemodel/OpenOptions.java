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
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The option lists that configuration wants open: those that a given place is or leads to. */
final class OpenOptions {
  private final List<Entry> entries = new ArrayList<>();
  private final Set<Entry> used = Collections.newSetFromMap(new IdentityHashMap<>());

  /** The places in the files whose lists are all to be open. */
  private final Set<Location> everywhere;

  private record Entry(
      String file, List<SchemaNode> roots, String pointer, Set<Location> covered) {}

  OpenOptions(Collection<SchemaUnit> units) {
    List<SchemaNode> whollyOpen = new ArrayList<>();
    // All parts of a document have the same options.
    for (List<SchemaUnit> ofFile :
        units.stream()
            .collect(Collectors.groupingBy(SchemaUnit::file, TreeMap::new, Collectors.toList()))
            .values()) {
      String file = ofFile.get(0).file();
      List<SchemaNode> roots =
          ofFile.stream()
              .flatMap(unit -> Stream.concat(Stream.of(unit), unit.definitions().stream()))
              .map(unit -> unit.model().root())
              .toList();
      for (String pointer : ofFile.get(0).typeOptions().openOptions()) {
        if (pointer.equals(TypeOptions.EVERYWHERE)) {
          whollyOpen.addAll(roots);
        } else {
          List<SchemaNode> start =
              nodesOf(roots).stream()
                  .filter(node -> isUnder(node.location(), file, pointer))
                  .toList();
          entries.add(new Entry(file, roots, pointer, covered(start)));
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

  private static List<SchemaNode> nodesOf(List<SchemaNode> roots) {
    return Graphs.closure(roots, Nodes::childrenAndRefined);
  }

  private static boolean isUnder(Location location, String file, String pointer) {
    return location.file().equals(file) && (location.pointer() + "/").startsWith(pointer + "/");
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
            nodesOf(entry.roots).stream()
                .filter(node -> !node.keywords(Keyword.Options.class).isEmpty())
                .map(node -> node.location().pointer())
                .filter(pointer -> !pointer.equals(entry.pointer))
                .toList();
        problems.add(
            PointerSetting.unmatched(
                entry.file, entry.pointer, "openOptions", "list of text options", known));
      }
    }
  }
}
