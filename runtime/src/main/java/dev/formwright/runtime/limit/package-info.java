/** Ceilings on the work that one schema or payload may cause. */
@NullMarked
package dev.formwright.runtime.limit;

import org.jspecify.annotations.NullMarked;
