package dev.formwright.processor.typemodel;

import dev.formwright.processor.input.SchemaUnit;
import dev.formwright.processor.typemodel.outline.Outline;
import dev.formwright.runtime.internal.model.Graphs;
import dev.formwright.runtime.internal.model.Nodes;
import dev.formwright.runtime.internal.model.Option;
import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.parsing.JsonWriter;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Finds the values that a builder starts with: those of required properties that allow only one.
 * Forms have none, since there such a property is often an acknowledgement that a person must give.
 */
final class FixedValues {
  /** The files of forms, and the files that forms refer to. */
  private final Set<String> inForms;

  FixedValues(List<SchemaUnit> units) {
    List<SchemaNode> forms =
        units.stream()
            .filter(unit -> unit.model().form())
            .map(unit -> unit.model().root())
            .toList();
    this.inForms =
        Graphs.closure(forms, Nodes::childrenAndRefined).stream()
            .map(node -> node.origin().document())
            .collect(Collectors.toSet());
  }

  /** The only value that a required property of the owner can have, as JSON text, or null. */
  @Nullable String of(Subject owner, Outline property) {
    if (!property.values().closed() || inForms.contains(owner.path().document())) {
      return null;
    }
    List<Option> possible = property.values().within(property.kinds());
    return possible.size() == 1 ? JsonWriter.write(possible.get(0).value()) : null;
  }
}
