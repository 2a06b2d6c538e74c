package dev.formwright.runtime.internal.loading.lower;

import java.util.BitSet;

/** Thrown where some roots would read a schema otherwise than the rest, and so cannot share it. */
public final class Disagreement extends RuntimeException {
  private static final long serialVersionUID = 1L;

  private final BitSet roots;

  private Disagreement(BitSet roots) {
    super("Some roots have to be lowered apart.", null, false, false);
    this.roots = roots;
  }

  static void throwIfAny(BitSet roots) {
    if (!roots.isEmpty()) {
      throw new Disagreement(roots);
    }
  }

  /** Whether the root at this position is one of those. */
  public boolean includes(int root) {
    return roots.get(root);
  }
}
