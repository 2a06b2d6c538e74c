/** Runs a schema model against payloads, for schemas that arrive at run time. */
@NullMarked
package dev.formwright.runtime.internal.interpreter;

import org.jspecify.annotations.NullMarked;
