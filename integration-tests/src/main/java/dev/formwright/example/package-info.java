/** A client of the types generated from an employment contract form. */
@NullMarked
package dev.formwright.example;

import org.jspecify.annotations.NullMarked;
