/** Runs the interpreter on payloads with unknown parts, to find what fails whatever those are. */
@NullMarked
package dev.formwright.processor.compiler.verdict;

import org.jspecify.annotations.NullMarked;
