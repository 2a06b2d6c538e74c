/** The leaves that generated validators and the evaluator share. Not for applications to call. */
@NullMarked
package dev.formwright.runtime.check;

import org.jspecify.annotations.NullMarked;
