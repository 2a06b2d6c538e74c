/** The lock file: a baseline of the source files and of the Java that was generated from them. */
@NullMarked
package dev.formwright.processor.drift.lock;

import org.jspecify.annotations.NullMarked;
