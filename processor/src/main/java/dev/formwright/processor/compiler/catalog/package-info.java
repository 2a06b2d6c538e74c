/** Finds the schemas and JSON names of generated classes, from their constants alone. */
@NullMarked
package dev.formwright.processor.compiler.catalog;

import org.jspecify.annotations.NullMarked;
