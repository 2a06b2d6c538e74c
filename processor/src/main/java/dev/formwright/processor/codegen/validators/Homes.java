package dev.formwright.processor.codegen.validators;

import dev.formwright.runtime.internal.model.SchemaNode;
import dev.formwright.runtime.internal.model.SchemaRoot;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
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
    return SchemaRoot.around(node.location()).stream()
        .map(byRoot::get)
        .filter(Objects::nonNull)
        .findFirst();
  }

  /** A node's children and its home's root, which need not lead to its own definitions. */
  List<SchemaNode> neighboursOf(SchemaNode node) {
    List<SchemaNode> neighbours = node.children();
    of(node).map(home -> home.unit).ifPresent(unit -> neighbours.add(unit.model().root()));
    return neighbours;
  }
}
