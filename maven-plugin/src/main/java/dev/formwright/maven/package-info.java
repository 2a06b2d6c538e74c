/** The Maven goals and their parameters. */
@NullMarked
package dev.formwright.maven;

import org.jspecify.annotations.NullMarked;
