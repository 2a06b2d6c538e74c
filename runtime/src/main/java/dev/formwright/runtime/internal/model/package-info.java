/** The one schema model. Every draft, the form dialect and field maps are lowered into it. */
@NullMarked
package dev.formwright.runtime.internal.model;

import org.jspecify.annotations.NullMarked;
