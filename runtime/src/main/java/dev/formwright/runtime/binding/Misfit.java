package dev.formwright.runtime.binding;

import dev.formwright.runtime.check.Failure;

/** A value does not fit a Java type. It has no stack trace, since readers often go on from it. */
final class Misfit extends RuntimeException {
  private static final long serialVersionUID = 1L;

  final Failure failure;

  /** Whether the value is of another kind, as opposed to the right kind but out of range. */
  final boolean otherKind;

  /** Whether the value is text that breaks the format which its Java type stands for. */
  final boolean malformed;

  /** In a tolerant reading, whether tolerant types would have held the value. */
  final boolean lacksPlace;

  /** In a tolerant reading, only a property at this level or deeper may be set aside for it. */
  final int owner;

  Misfit(Failure failure, boolean otherKind, boolean malformed, boolean lacksPlace, int owner) {
    super(null, null, false, false);
    this.failure = failure;
    this.otherKind = otherKind;
    this.malformed = malformed;
    this.lacksPlace = lacksPlace;
    this.owner = owner;
  }
}
