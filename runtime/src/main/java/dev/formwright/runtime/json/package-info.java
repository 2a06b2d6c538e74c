/** Reading, comparing and writing JSON values. */
@NullMarked
package dev.formwright.runtime.json;

import org.jspecify.annotations.NullMarked;
