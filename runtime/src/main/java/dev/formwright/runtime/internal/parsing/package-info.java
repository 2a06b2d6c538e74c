/** Turns text and bytes into JSON trees, within limits, and trees back into text. */
@NullMarked
package dev.formwright.runtime.internal.parsing;

import org.jspecify.annotations.NullMarked;
