package dev.formwright.processor.typemodel.outline;

import dev.formwright.runtime.internal.model.Keyword;

/** An {@code anyOf} or {@code oneOf} that may yet become a union. Compared by identity. */
final class Alternatives {
  final Keyword.Union keyword;

  /** One outline for all the cases. */
  final Outline merged;

  Alternatives(Keyword.Union keyword, Outline merged) {
    this.keyword = keyword;
    this.merged = merged;
  }
}
