/** Warnings that only a build gives, about schemas that work but may not mean what was intended. */
@NullMarked
package dev.formwright.processor.lint;

import org.jspecify.annotations.NullMarked;
