/**
 * The Java types that schemas call for, with their names: all that is decided before any source is
 * written.
 */
@NullMarked
package dev.formwright.processor.typemodel;

import org.jspecify.annotations.NullMarked;
