package dev.formwright.runtime.internal.loading.link;

import dev.formwright.runtime.internal.parsing.Located;
import java.util.HashMap;
import java.util.Map;

/** A file's root or a subschema with its own {@code $id}: the unit in which anchors count. */
final class Resource {
  final Located root;
  final String base;
  final Vocabulary vocabulary;

  /** The indexing that found it. */
  final Ledger.Task task;

  final Map<String, Located> anchors = new HashMap<>();

  /** {@code $recursiveAnchor} counts as the dynamic anchor with the empty name. */
  final Map<String, Located> dynamicAnchors = new HashMap<>();

  Resource(Located root, String base, Vocabulary vocabulary, Ledger.Task task) {
    this.task = task;
    this.root = root;
    this.base = base;
    this.vocabulary = vocabulary;
  }

  String file() {
    return root.location().file();
  }
}
