/** Reading, comparing and writing JSON values. */
@InternalApi
@NullMarked
package dev.formwright.runtime.json;

import dev.formwright.runtime.internal.InternalApi;
import org.jspecify.annotations.NullMarked;
