/** What all generated root types have in common, for code that handles any of them. */
@NullMarked
package dev.formwright.runtime.payload;

import org.jspecify.annotations.NullMarked;
