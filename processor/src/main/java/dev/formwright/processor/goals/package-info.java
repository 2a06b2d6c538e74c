/**
 * One class for each goal. Its components are the request, which a build tool or command line fills
 * in.
 */
@NullMarked
package dev.formwright.processor.goals;

import org.jspecify.annotations.NullMarked;
