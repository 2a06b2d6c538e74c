/** Finds and checks workflow files, and turns them into typed machines. */
@NullMarked
package dev.formwright.processor.workflow;

import org.jspecify.annotations.NullMarked;
