/** Writes validators: one static method for each schema node. */
@NullMarked
package dev.formwright.processor.codegen.validators;

import org.jspecify.annotations.NullMarked;
