/** Proves that claims about a payload cannot all hold. Where it cannot, it says so. */
@NullMarked
package dev.formwright.processor.reasoning.prover;

import org.jspecify.annotations.NullMarked;
