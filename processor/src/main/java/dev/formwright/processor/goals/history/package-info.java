/** What a run of the generate goal read and wrote, so that the next can tell what has changed. */
@NullMarked
package dev.formwright.processor.goals.history;

import org.jspecify.annotations.NullMarked;
