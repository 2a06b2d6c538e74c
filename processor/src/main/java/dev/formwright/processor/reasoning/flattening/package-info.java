/** Unfolds a schema model into a flat list of the claims that a valid payload bears out. */
@NullMarked
package dev.formwright.processor.reasoning.flattening;

import org.jspecify.annotations.NullMarked;
