/** What generated classes tell the compiler plugin, and the format in which they tell it. */
@NullMarked
package dev.formwright.processor.compiler.legend;

import org.jspecify.annotations.NullMarked;
