/** Proves that claims about a payload cannot all hold. Where it cannot, it says so. */
@NullMarked
package dev.formwright.processor.proof;

import org.jspecify.annotations.NullMarked;
