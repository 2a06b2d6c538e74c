/** Markdown pages that tell people what a schema asks. */
@NullMarked
package dev.formwright.processor.docs;

import org.jspecify.annotations.NullMarked;
