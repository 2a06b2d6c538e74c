/** Puts generated sources on disk. */
@NullMarked
package dev.formwright.processor.output;

import org.jspecify.annotations.NullMarked;
