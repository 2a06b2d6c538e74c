/** What the stages that read files share to report problems: the collection, and hints. */
@NullMarked
package dev.formwright.runtime.internal.loading.diagnosis;

import org.jspecify.annotations.NullMarked;
