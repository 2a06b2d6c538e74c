/** Valid payloads for a schema, for an application's own tests. */
@NullMarked
package dev.formwright.samples;

import org.jspecify.annotations.NullMarked;
