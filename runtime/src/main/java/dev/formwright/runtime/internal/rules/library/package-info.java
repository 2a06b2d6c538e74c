/**
 * Runs operators that were written for json-logic-java. An application may leave that library out,
 * so only {@code LibraryOperator} uses this package.
 */
@NullMarked
package dev.formwright.runtime.internal.rules.library;

import org.jspecify.annotations.NullMarked;
