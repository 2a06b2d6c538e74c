/** The choices that decide how a schema is read. */
@NullMarked
package dev.formwright.runtime.config;

import org.jspecify.annotations.NullMarked;
