/** ECMA-262 regular expressions, matched in bounded time and memory. */
@InternalApi
@NullMarked
package dev.formwright.runtime.regex;

import dev.formwright.runtime.internal.InternalApi;
import org.jspecify.annotations.NullMarked;
