/** Checks on the text of a string: its format and its length. */
@NullMarked
package dev.formwright.runtime.format;

import org.jspecify.annotations.NullMarked;
