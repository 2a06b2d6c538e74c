/** Follows builders and constants through the code of a method. */
@NullMarked
package dev.formwright.processor.compiler.flow;

import org.jspecify.annotations.NullMarked;
