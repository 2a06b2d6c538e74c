/** Puts schema files into generated source, for live forms and the compiler plugin. */
@NullMarked
package dev.formwright.processor.codegen.embedded;

import org.jspecify.annotations.NullMarked;
