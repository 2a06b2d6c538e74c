/** What both engines need to know of a model before they run it. */
@NullMarked
package dev.formwright.runtime.internal.model.plan;

import org.jspecify.annotations.NullMarked;
