/** Finds the schemas in Maven artifacts and in other modules of the build. */
@NullMarked
package dev.formwright.maven.artifact;

import org.jspecify.annotations.NullMarked;
