/** What both engines need to know of a model before they run it. */
@NullMarked
package dev.formwright.runtime.plan;

import org.jspecify.annotations.NullMarked;
