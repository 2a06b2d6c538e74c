/** Writes a typed state machine for each workflow file. */
@NullMarked
package dev.formwright.processor.codegen.machines;

import org.jspecify.annotations.NullMarked;
