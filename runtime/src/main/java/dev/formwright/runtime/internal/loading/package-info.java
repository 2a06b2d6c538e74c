/** Opens a schema or a workflow, for the build and at run time alike. */
@NullMarked
package dev.formwright.runtime.internal.loading;

import org.jspecify.annotations.NullMarked;
