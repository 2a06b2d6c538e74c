/** Validators, their results and options, and schemas that arrive at run time. */
@NullMarked
package dev.formwright.runtime;

import org.jspecify.annotations.NullMarked;
