/** Turns users' text into Java source in which it stays text. */
@NullMarked
package dev.formwright.processor.codegen.source;

import org.jspecify.annotations.NullMarked;
