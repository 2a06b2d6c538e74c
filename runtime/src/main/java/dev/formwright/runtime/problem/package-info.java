/** Faults in schemas and their rules, found when they are loaded or run. */
@NullMarked
package dev.formwright.runtime.problem;

import org.jspecify.annotations.NullMarked;
