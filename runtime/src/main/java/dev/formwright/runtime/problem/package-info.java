/** Faults in schemas, with the place where each stands. */
@NullMarked
package dev.formwright.runtime.problem;

import org.jspecify.annotations.NullMarked;
