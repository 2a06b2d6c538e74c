/** Writes the text of schemas into pages and reports. */
@NullMarked
package dev.formwright.processor.docs.markdown;

import org.jspecify.annotations.NullMarked;
