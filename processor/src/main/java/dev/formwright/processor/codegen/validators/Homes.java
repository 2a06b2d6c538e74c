package dev.formwright.processor.codegen.validators;

import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Finds the validator of the root in whose text a node is written. */
final class Homes {
  private final Map<SchemaRoot, ValidatorEmitter> byRoot = new HashMap<>();

  Homes(List<ValidatorEmitter> validators) {
    for (ValidatorEmitter each : validators) {
      if (each.unit != null) {
        byRoot.put(each.unit.root(), each);
      }
    }
  }

  /** Of roots that lie within one another, the innermost counts. */
  Optional<ValidatorEmitter> of(SchemaNode node) {
    String pointer = node.location().pointer();
    for (int end = pointer.length(); end >= 0; end = pointer.lastIndexOf('/', end - 1)) {
      ValidatorEmitter home =
          byRoot.get(new SchemaRoot(node.location().file(), pointer.substring(0, end)));
      if (home != null) {
        return Optional.of(home);
      }
    }
    return Optional.empty();
  }

  /** A node's children and its home's root, which need not lead to its own definitions. */
  List<SchemaNode> neighboursOf(SchemaNode node) {
    List<SchemaNode> neighbours = node.children();
    of(node).map(home -> home.unit).ifPresent(unit -> neighbours.add(unit.model().root()));
    return neighbours;
  }
}
