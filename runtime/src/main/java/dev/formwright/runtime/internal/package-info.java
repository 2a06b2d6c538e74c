/** The parts of the runtime that are not exported, and the mark for those that have to be. */
@NullMarked
package dev.formwright.runtime.internal;

import org.jspecify.annotations.NullMarked;
