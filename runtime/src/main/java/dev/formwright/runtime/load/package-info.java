/** The way from a file to its model: read, link, lower. */
@NullMarked
package dev.formwright.runtime.load;

import org.jspecify.annotations.NullMarked;
