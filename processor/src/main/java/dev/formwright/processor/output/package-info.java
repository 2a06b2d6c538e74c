/** Puts generated sources and other files on disk. */
@NullMarked
package dev.formwright.processor.output;

import org.jspecify.annotations.NullMarked;
