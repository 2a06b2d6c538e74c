/** The leaves that generated validators and the evaluator share. Not for applications to call. */
@InternalApi
@NullMarked
package dev.formwright.runtime.check;

import dev.formwright.runtime.internal.InternalApi;
import org.jspecify.annotations.NullMarked;
