/** What the generator is asked to work on. */
@NullMarked
package dev.formwright.processor.unit;

import org.jspecify.annotations.NullMarked;
