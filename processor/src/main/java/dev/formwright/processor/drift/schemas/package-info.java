/** Compares two versions of a schema by what they accept, and finds a payload for each break. */
@NullMarked
package dev.formwright.processor.drift.schemas;

import org.jspecify.annotations.NullMarked;
