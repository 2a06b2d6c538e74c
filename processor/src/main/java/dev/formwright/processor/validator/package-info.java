/** Writes validators: one static method for each schema node. */
@NullMarked
package dev.formwright.processor.validator;

import org.jspecify.annotations.NullMarked;
