/** Turns linked schemas into source files. */
@NullMarked
package dev.formwright.processor.codegen;

import org.jspecify.annotations.NullMarked;
