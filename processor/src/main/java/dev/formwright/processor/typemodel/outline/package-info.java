/** Works out what the valid values of a schema look like, wide enough for every branch. */
@NullMarked
package dev.formwright.processor.typemodel.outline;

import org.jspecify.annotations.NullMarked;
