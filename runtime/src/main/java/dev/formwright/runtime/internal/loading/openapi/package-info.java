/** Finds the components, operations and bodies of an OpenAPI document. */
@NullMarked
package dev.formwright.runtime.internal.loading.openapi;

import org.jspecify.annotations.NullMarked;
