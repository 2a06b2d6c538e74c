/**
 * Puts limits, conditions and rules into words, for Javadoc, {@code describe}, drift and messages.
 */
@NullMarked
package dev.formwright.runtime.internal.wording;

import org.jspecify.annotations.NullMarked;
