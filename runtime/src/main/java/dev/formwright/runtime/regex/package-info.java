/** ECMA-262 regular expressions, matched in bounded time and memory. */
@NullMarked
package dev.formwright.runtime.regex;

import org.jspecify.annotations.NullMarked;
