/**
 * What an execution remembers between builds: whether it is up to date, and which files are its
 * own.
 */
@NullMarked
package dev.formwright.maven.state;

import org.jspecify.annotations.NullMarked;
