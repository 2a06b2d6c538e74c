/** Finds the files of a schema and resolves the references between and within them. */
@NullMarked
package dev.formwright.runtime.link;

import org.jspecify.annotations.NullMarked;
