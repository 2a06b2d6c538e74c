/** Statements about a payload, in one normal form that both proofs and searches work on. */
@NullMarked
package dev.formwright.processor.reasoning.claims;

import org.jspecify.annotations.NullMarked;
