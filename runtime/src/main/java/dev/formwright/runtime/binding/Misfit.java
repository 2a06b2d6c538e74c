package dev.formwright.runtime.binding;

import dev.formwright.runtime.check.Failure;

/** A value does not fit a Java type. It has no stack trace, since readers often go on from it. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Failure failure;

  /** Whether the value is of another kind, as opposed to the right kind but out of range. */
  final boolean otherKind;

  Misfit(Failure failure, boolean otherKind) {
    super(null, null, false, false);
    this.failure = failure;
    this.otherKind = otherKind;
  }
}
