/** The annotation processors, and what they need from the compiler. */
@NullMarked
package dev.formwright.processor.annotation;

import org.jspecify.annotations.NullMarked;
