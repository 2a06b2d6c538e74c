/** Turns linked JSON of any draft or dialect into the schema model. */
@NullMarked
package dev.formwright.runtime.internal.loading.lower;

import org.jspecify.annotations.NullMarked;
