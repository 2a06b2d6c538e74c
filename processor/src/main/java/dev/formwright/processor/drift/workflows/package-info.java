/** Compares two versions of a workflow file. */
@NullMarked
package dev.formwright.processor.drift.workflows;

import org.jspecify.annotations.NullMarked;
