/** The way from schema files to Java sources, shared by the goals and the annotation processor. */
@NullMarked
package dev.formwright.processor.pipeline;

import org.jspecify.annotations.NullMarked;
