/** Which generated files belong to which execution, within a build and between builds. */
@NullMarked
package dev.formwright.maven.state;

import org.jspecify.annotations.NullMarked;
