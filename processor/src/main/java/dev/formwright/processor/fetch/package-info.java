/** Refreshes schema files from URLs. Nothing else in Formwright uses the network. */
@NullMarked
package dev.formwright.processor.fetch;

import org.jspecify.annotations.NullMarked;
