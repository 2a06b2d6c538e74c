/** Takes a baseline of the source files, and compares them with it. */
@NullMarked
package dev.formwright.processor.drift;

import org.jspecify.annotations.NullMarked;
