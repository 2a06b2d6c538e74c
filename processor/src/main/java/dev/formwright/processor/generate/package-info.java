/** Turns linked schemas into source files. */
@NullMarked
package dev.formwright.processor.generate;

import org.jspecify.annotations.NullMarked;
