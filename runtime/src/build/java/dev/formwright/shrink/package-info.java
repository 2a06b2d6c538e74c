/** Makes the runtime's small jar from its debug jar. Part of the build, and in neither jar. */
@NullMarked
package dev.formwright.shrink;

import org.jspecify.annotations.NullMarked;
