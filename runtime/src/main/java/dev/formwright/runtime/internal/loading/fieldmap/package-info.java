/** Translates field maps into JSON Schema, keeping the positions of what was written. */
@NullMarked
package dev.formwright.runtime.internal.loading.fieldmap;

import org.jspecify.annotations.NullMarked;
