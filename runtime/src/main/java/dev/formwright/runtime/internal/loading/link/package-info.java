/** Finds the files of a schema and resolves the references between and within them. */
@NullMarked
package dev.formwright.runtime.internal.loading.link;

import org.jspecify.annotations.NullMarked;
