/** Writes the source of records, enums, unions, builders and their readers from the type model. */
@NullMarked
package dev.formwright.processor.codegen.records;

import org.jspecify.annotations.NullMarked;
