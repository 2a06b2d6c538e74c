/** The syntax tree of a JsonLogic rule and the table of operators, which every stage shares. */
@NullMarked
package dev.formwright.runtime.internal.rules;

import org.jspecify.annotations.NullMarked;
