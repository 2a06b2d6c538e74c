/** The javac plugin, which refuses builder chains whose payloads the schema would refuse. */
@NullMarked
package dev.formwright.processor.compiler;

import org.jspecify.annotations.NullMarked;
