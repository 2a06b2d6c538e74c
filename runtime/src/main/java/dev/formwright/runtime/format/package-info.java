/** Checks on the text of a string: its format and its length. */
@InternalApi
@NullMarked
package dev.formwright.runtime.format;

import dev.formwright.runtime.internal.InternalApi;
import org.jspecify.annotations.NullMarked;
