/** The Unicode properties that patterns, graphemes and host names need. */
@NullMarked
package dev.formwright.runtime.internal.unicode;

import org.jspecify.annotations.NullMarked;
