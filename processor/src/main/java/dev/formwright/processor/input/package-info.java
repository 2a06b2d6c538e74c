/** The loaded schemas and workflows that every later stage works on. */
@NullMarked
package dev.formwright.processor.input;

import org.jspecify.annotations.NullMarked;
