/** Compares hand-written Java types, as Jackson would read and write them, with a schema. */
@NullMarked
package dev.formwright.processor.conforms;

import org.jspecify.annotations.NullMarked;
